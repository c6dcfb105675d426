#include "core/base/strings.h"
#include "core/import/list_profile.h"
#include "core/profiles/profile.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    // The file store has decoded the text by now.
    if (!isValidUtf8(textOf(input))) {
        return;
    }
    const auto list = import::readRegisterList(textOf(input));
    if (list && list->errors().empty() && list->pointCount() > 0) {
        const auto profile = parseProfile(import::profileOfList(*list, "List"));
        require(profile.has_value(), "a list without errors makes a profile that loads");
    }
}
