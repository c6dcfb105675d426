#include "core/devices/factory.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    const auto catalog = makeCatalog({.profile = std::string(textOf(input))});
    if (!catalog) {
        return;
    }
    for (const PointPtr& point : (*catalog)->points()) {
        const modbus::Range& where = point->where;
        require(where.address >= 0 && where.count > 0 && where.end() <= 0x10000,
                "a point lies within its table");
        if (const auto value = (*catalog)->decode(*point, Words(point->field ? 1 : where.count, 1))) {
            (void)(*catalog)->check(*point, valueText(*value));
        }
    }
}
