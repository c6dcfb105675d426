#pragma once

#include "core/devices/candidates.h"
#include "core/monitor/traffic_log.h"

namespace panelside {

/// What a device reads under each answer to one of its manual's open questions, and the frames behind that.
struct QuestionEvidence {
    SettingSpec question;
    /// The engineer's answer, and the one that reading has proved. Either may be empty.
    std::string given;
    std::string proven;
    std::vector<Candidate> candidates;
    std::vector<RecordPtr> frames;
};

std::vector<SettingSpec> openQuestionsOf(const Catalog& catalog);

/// Only reads. For the link's thread, where nothing else uses the line meanwhile.
Result<QuestionEvidence> readEvidence(Driver& driver, const SettingSpec& question, const TrafficLog& traffic);

}  // namespace panelside
