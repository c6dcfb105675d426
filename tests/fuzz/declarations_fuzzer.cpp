#include "core/devices/slimline/declarations.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    auto declared = slimline::parseDeclarations(textOf(input));
    if (!declared) {
        return;
    }
    for (const slimline::Declared& each : *declared) {
        require(each.line >= 1, "every statement has its line");
    }
    DeviceConfig config{.type = "slimline"};
    slimline::adoptDeclared(config, *declared);
}
