#include "core/program/program.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    for (const auto& read :
         {program::parseProgram(textOf(input)), program::withPasted({}, 0, 0, textOf(input))}) {
        if (read) {
            (void)program::warningsFor(*read);
            require(program::parseProgram(program::programJson(*read)).has_value(),
                    "a program can be saved and reopened");
        }
    }
}
