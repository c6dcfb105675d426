#include "ui/session/support/question_evidence.h"

namespace panelside {

std::vector<SettingSpec> openQuestionsOf(const Catalog& catalog) {
    std::vector<SettingSpec> questions = catalog.profile().settings;
    std::erase_if(questions, [](const SettingSpec& setting) { return !setting.isOpenQuestion; });
    return questions;
}

Result<QuestionEvidence> readEvidence(Driver& driver, const SettingSpec& question,
                                      const TrafficLog& traffic) {
    const DeviceConfig& config = driver.catalog().config();
    std::vector<std::string> points = question.evidence;
    std::erase_if(points, [&](const std::string& name) { return !driver.catalog().find(name); });
    const std::vector<RecordPtr> earlier = traffic.after(0);

    QuestionEvidence evidence{.question = question, .candidates = readCandidates(driver, question, points)};
    evidence.frames = traffic.after(earlier.empty() ? 0 : earlier.back()->number);
    std::erase_if(evidence.frames, [&](const RecordPtr& record) { return record->linkId != config.linkId; });
    const auto answerIn = [&](const Settings& settings) {
        return settings.contains(question.key) ? settings.at(question.key) : std::string();
    };
    evidence.given = answerIn(config.settings);
    evidence.proven = answerIn(driver.provenAnswers());
    for (const Candidate& candidate : evidence.candidates) {
        for (const Reading& reading : candidate.readings) {
            if (reading.error && modbus::isUnreachable(*reading.error)) {
                return fail(*reading.error);
            }
        }
    }
    return evidence;
}

}  // namespace panelside
