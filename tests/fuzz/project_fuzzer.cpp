#include "core/project/project.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    if (const auto project = parseProject(textOf(input))) {
        const std::string saved = projectJson(*project);
        const auto reopened = parseProject(saved);
        require(reopened && projectJson(*reopened) == saved,
                "a project that opens can be saved and reopened");
    }
}
