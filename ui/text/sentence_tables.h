#pragma once

#include <vector>

#include "ui/text/error_text.h"

namespace panelside {

Sentences modbusSentences();
Sentences trendSentences();

/// Every feature's table. Each is defined in ui/text/<feature>/.
inline std::vector<Sentences> sentenceTables() {
    return {
        modbusSentences(),
        trendSentences(),
    };
}

}  // namespace panelside
