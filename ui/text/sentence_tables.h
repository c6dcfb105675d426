#pragma once

#include <vector>

#include "ui/text/error_text.h"

namespace panelside {

Sentences backupSentences();
Sentences changeLogSentences();
Sentences changeSentences();
Sentences fileSentences();
Sentences modbusSentences();
Sentences p900xSentences();
Sentences pointSentences();
Sentences trendSentences();

/// Every feature's table. Each is defined in ui/text/<feature>/.
inline std::vector<Sentences> sentenceTables() {
    // clang-format off
    return {
        backupSentences(),
        changeLogSentences(),
        changeSentences(),
        fileSentences(),
        modbusSentences(),
        p900xSentences(),
        pointSentences(),
        trendSentences(),
    };
    // clang-format on
}

}  // namespace panelside
