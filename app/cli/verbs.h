#pragma once

#include "app/cli/target.h"

namespace panelside::cli {

struct Verb {
    QString name;
    /// What follows the name in the usage line.
    QString usage;
    QString summary;
    /// Besides --json and --help, which every verb has.
    Options options;
    int minArguments = 0;
    int maxArguments = 0;
    int (*run)(const Invocation&) = nullptr;
};

inline constexpr int kAnyNumber = 1'000'000;

Verb readVerb();
Verb writeVerb();
Verb recordVerb();
Verb pointsVerb();
Verb questionsVerb();
Verb scanVerb();
Verb rawVerb();
Verb clocksVerb();
Verb simulateVerb();

/// In the order of the help.
std::vector<Verb> verbs();

}  // namespace panelside::cli
