#include "app/cli/connection.h"
#include "app/cli/json_output.h"
#include "app/cli/verbs.h"
#include "core/devices/candidates.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct QuestionsVerb {
    Q_DECLARE_TR_FUNCTIONS(QuestionsVerb)
};

Json questionJson(const SettingSpec& question, const std::vector<Candidate>& candidates) {
    Json options = Json::array();
    for (const Candidate& candidate : candidates) {
        Json values = Json::object();
        for (const Reading& reading : candidate.readings) {
            values[reading.point->name] = jsonValue(reading.value);
        }
        options.push_back(
            {{"value", candidate.option.key}, {"text", candidate.option.label.en}, {"values", values}});
    }
    return {{"key", question.key}, {"text", question.label.en}, {"options", options}};
}

void printQuestion(const SettingSpec& question, const std::vector<Candidate>& candidates) {
    Invocation::print(localized(question.label) + "\n" + localized(question.help));
    std::vector<QStringList> rows = {{QString()}};
    std::map<std::string, std::size_t> rowOf;
    for (const Candidate& candidate : candidates) {
        const qsizetype column = rows.front().size();
        rows.front() += qs(question.key + "=" + candidate.option.key);
        for (const Reading& reading : candidate.readings) {
            const auto [entry, isNew] = rowOf.emplace(reading.point->name, rows.size());
            if (isNew) {
                rows.push_back(QStringList{qs(reading.point->name)} +
                               QStringList(std::ssize(candidates), "—"));
            }
            if (reading.good()) {
                rows[entry->second][column] = qs(reading.text()) + " " + Display::unit(*reading.point);
            }
        }
    }
    printTable(rows);
    Invocation::print(QString());
}

/// An answer's own addresses may be met with silence, so only silence under them all is the link's fault.
std::optional<Error> linkFailureIn(const std::vector<Candidate>& candidates) {
    std::optional<Error> failure;
    for (const Candidate& candidate : candidates) {
        for (const Reading& reading : candidate.readings) {
            if (!reading.error || !modbus::isUnreachable(*reading.error)) {
                return std::nullopt;
            }
            failure = reading.error;
        }
    }
    return failure;
}

int runQuestions(const Invocation& call) {
    const auto connection = targetFrom(call).and_then(Connection::open);
    if (!connection) {
        return Invocation::failWith(connection.error());
    }
    Driver& driver = (*connection)->driver();
    const std::vector<std::string> named = call.arguments();
    const auto extra = driver.catalog().findAll(named);
    if (!extra) {
        return Invocation::failWith(extra.error());
    }
    Json items = Json::array();
    for (const SettingSpec& question : driver.catalog().profile().settings) {
        if (!question.isOpenQuestion || driver.isAnswered(question.key)) {
            continue;
        }
        std::vector<std::string> points = question.evidence;
        std::erase_if(points, [&](const std::string& name) { return !driver.catalog().find(name); });
        for (const PointPtr& point : *extra) {
            if (std::ranges::count(point->dependsOn, question.key, &Dependence::setting) > 0) {
                points.push_back(point->name);
            }
        }
        const std::vector<Candidate> candidates = readCandidates(driver, question, points);
        if (const auto failure = linkFailureIn(candidates)) {
            return Invocation::failWith(*failure);
        }
        items.push_back(questionJson(question, candidates));
        if (!call.wantsJson()) {
            printQuestion(question, candidates);
        }
    }
    if (call.wantsJson()) {
        printJson(items);
    }
    Invocation::tell(
        items.empty()
            ? QuestionsVerb::tr("This device has no open question.")
            : QuestionsVerb::tr(
                  "Pick the column that agrees with the device's own display, and give its heading with --set."));
    return kDone;
}

}  // namespace

Verb questionsVerb() {
    return {"questions",
            "DEVICE [POINT...]",
            QuestionsVerb::tr("Show what the device reads under each answer to its open questions."),
            deviceOptions(),
            0,
            kAnyNumber,
            runQuestions};
}

}  // namespace panelside::cli
