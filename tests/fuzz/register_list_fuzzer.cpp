#include "core/base/strings.h"
#include "core/import/list_profile.h"
#include "core/import/user_profiles.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    // The file store has decoded the text by now.
    if (!isValidUtf8(textOf(input))) {
        return;
    }
    const import::ListFile file{.text = std::string(textOf(input))};
    import::ListOptions options{.keepsReleased = input.size() % 4 == 0};
    // Once as it comes, and once with the least likely answer to each question.
    for (int round = 0; round < 2; ++round) {
        const auto list = import::readRegisterList(file, options);
        require(list || round == 0, "a question's own option is an answer to it");
        if (!list) {
            return;
        }
        if (list->pointCount() > 0) {
            require(import::readUserProfile(import::profileOfList(*list, "List")).has_value(),
                    "the rows that gave points make a profile that loads");
        }
        for (const import::Question& question : list->questions) {
            options.answers[question.key] = question.options.back().value;
        }
    }
}
