#include "app/cli/verbs.h"

namespace panelside::cli {

std::vector<Verb> verbs() {
    // clang-format off
    return {
        readVerb(),
        writeVerb(),
        recordVerb(),
        pointsVerb(),
        rawVerb(),
        simulateVerb(),
    };
    // clang-format on
}

}  // namespace panelside::cli
