#pragma once

#include <vector>

#include "ui/text/error_text.h"

namespace panelside {

Sentences alarmSentences();
Sentences apbSentences();
Sentences backupSentences();
Sentences changeLogSentences();
Sentences changeSentences();
Sentences clocksSentences();
Sentences damSentences();
Sentences editorSentences();
Sentences diagnoseSentences();
Sentences fileSentences();
Sentences fleetSentences();
Sentences identitySentences();
Sentences importSentences();
Sentences importQuestionSentences();
Sentences listenSentences();
Sentences mismatchSentences();
Sentences modbusSentences();
Sentences monitorSentences();
Sentences operatorSentences();
Sentences p900xSentences();
Sentences pointSentences();
Sentences programSentences();
Sentences r6Sentences();
Sentences runSentences();
Sentences scanSentences();
Sentences shiftSentences();
Sentences slimlineSentences();
Sentences stepTableSentences();
Sentences stepTestSentences();
Sentences trendSentences();
Sentences tuningSentences();

/// Every feature's table. Each is defined in ui/text/<feature>/.
inline std::vector<Sentences> sentenceTables() {
    // clang-format off
    return {
        alarmSentences(),
        apbSentences(),
        backupSentences(),
        changeLogSentences(),
        changeSentences(),
        clocksSentences(),
        damSentences(),
        editorSentences(),
        diagnoseSentences(),
        fileSentences(),
        fleetSentences(),
        identitySentences(),
        importSentences(),
        importQuestionSentences(),
        listenSentences(),
        mismatchSentences(),
        modbusSentences(),
        monitorSentences(),
        operatorSentences(),
        p900xSentences(),
        pointSentences(),
        programSentences(),
        r6Sentences(),
        runSentences(),
        scanSentences(),
        shiftSentences(),
        slimlineSentences(),
        stepTableSentences(),
        stepTestSentences(),
        trendSentences(),
        tuningSentences(),
    };
    // clang-format on
}

}  // namespace panelside
