#include "app/cli/diagnose/diagnose_verb.h"

#include "app/cli/connection.h"
#include "app/cli/json_output.h"
#include "core/listen/survey.h"
#include "core/profiles/common_settings.h"
#include "ui/text/diagnose/diagnosis_text.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct DiagnoseVerb {
    Q_DECLARE_TR_FUNCTIONS(DiagnoseVerb)
};

/// The options that make the changes on a command line.
std::vector<std::string> optionsFor(const diagnose::Proposal& proposal) {
    std::vector<std::string> options;
    for (const auto& [key, value] : proposal.changes) {
        if (findCommonSetting(key) != nullptr) {
            options.insert(options.end(), {"--set", join({key, value}, "=")});
        } else if (key == "medium") {
            options.insert(options.end(), {"--" + value, proposal.setup.link.endpoint()});
        } else if (key != "echo") {
            options.insert(options.end(), {"--" + key, value});
        }
    }
    return options;
}

Json proposalJson(const diagnose::Proposal& proposal) {
    Json json = {{"changes", Json::object()}, {"options", optionsFor(proposal)}, {"cautions", Json::array()}};
    for (const auto& [key, value] : proposal.changes) {
        json["changes"][key] = value;
    }
    for (const Error& caution : proposal.cautions) {
        json["cautions"].push_back(jsonError(caution));
    }
    return json;
}

int runDiagnose(const Invocation& call) {
    const auto target = targetFrom(call);
    if (!target) {
        return Invocation::failWith(target.error());
    }
    diagnose::Task task{
        {target->link, target->catalog->config()},
        target->project ? target->project->devicesOn(target->link.id) : std::vector<DeviceConfig>(),
        target->link.listenFirst && !call.has("yes")};
    std::erase_if(task.neighbours,
                  [&](const DeviceConfig& other) { return other.id == task.setup.device.id; });
    Instant nextNews = systemClock().now() + std::chrono::seconds(2);
    const auto proposals = diagnose::diagnoseDevice(
        task, borrowLine, systemClock(), [&](const std::vector<diagnose::Change>& changes) {
            if (systemClock().now() >= nextNews) {
                nextNews = systemClock().now() + std::chrono::seconds(2);
                Invocation::tell(DiagnoseVerb::tr("Trying %1…").arg(DiagnosisText::changes(changes)));
            }
            return !isInterrupted();
        });
    Json all = Json::array();
    for (const diagnose::Proposal& proposal : proposals.value_or(std::vector<diagnose::Proposal>())) {
        all.push_back(proposalJson(proposal));
        if (!call.wantsJson()) {
            Invocation::print(DiagnosisText::proposal(proposal));
        }
        if (const auto options = optionsFor(proposal);
            !call.wantsJson() && !options.empty() && !target->project) {
            Invocation::print("  " + join(options, " "));
        }
    }
    if (call.wantsJson()) {
        printJson(all);
    }
    if (!proposals && listening::isLineBusy(proposals.error())) {
        Invocation::tell(describe(proposals.error()) + " " +
                         DiagnoseVerb::tr("Nothing was sent. Add --yes to send anyway."));
        return kRefused;
    }
    if (!proposals) {
        return Invocation::failWith(proposals.error());
    }
    return proposals->front().changes.empty() ? kDone : kDifferent;
}

}  // namespace

Verb diagnoseVerb() {
    return {"diagnose",
            "DEVICE",
            DiagnoseVerb::tr("Find settings under which a silent device answers, by reading only."),
            deviceOptions() + Options{{"yes", DiagnoseVerb::tr("Send even if the line is in use.")}},
            0,
            0,
            runDiagnose};
}

}  // namespace panelside::cli
