#pragma once

#include <vector>

#include "ui/text/error_text.h"

namespace panelside {

Sentences apbSentences();
Sentences backupSentences();
Sentences changeLogSentences();
Sentences changeSentences();
Sentences fileSentences();
Sentences modbusSentences();
Sentences p900xSentences();
Sentences pointSentences();
Sentences slimlineSentences();
Sentences trendSentences();

/// Every feature's table. Each is defined in ui/text/<feature>/.
inline std::vector<Sentences> sentenceTables() {
    // clang-format off
    return {
        apbSentences(),
        backupSentences(),
        changeLogSentences(),
        changeSentences(),
        fileSentences(),
        modbusSentences(),
        p900xSentences(),
        pointSentences(),
        slimlineSentences(),
        trendSentences(),
    };
    // clang-format on
}

}  // namespace panelside
