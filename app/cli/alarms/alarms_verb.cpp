#include "app/cli/alarms/alarms_verb.h"

#include <QFileInfo>
#include <climits>

#include "app/cli/changelog/changes_verb.h"
#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "app/storage/trends/sqlite_history.h"
#include "core/alarms/rule_json.h"
#include "core/base/civil_time.h"
#include "ui/session/trends/history_file.h"
#include "ui/text/alarms/alarm_csv.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct AlarmsVerb {
    Q_DECLARE_TR_FUNCTIONS(AlarmsVerb)
};

Json loggedValueJson(const std::string& text) {
    if (const auto number = Decimal::parse(text)) {
        return jsonValue(*number);
    }
    if (text == "on" || text == "off") {
        return text == "on";
    }
    return text.empty() ? Json() : Json(text);
}

Json alarmEntryJson(const AlarmEntry& entry) {
    const Alarm& alarm = entry.alarm;
    const AlarmKey& key = alarm.rule.key;
    Json json{{"time", formatUtc(entry.time)},
              {"device", key.device == 0 ? Json() : Json(alarm.subject.deviceName)},
              {"point", key.device == 0 || key.point.empty() ? Json() : Json(key.point)},
              {"kind", nameOf(key.kind)},
              {"event", nameOf(entry.event)},
              {"priority", nameOf(alarm.rule.priority)},
              {"limit", hasLimit(key.kind) ? Json(alarm.rule.limit) : Json()},
              {"value", loggedValueJson(entry.hasValue() ? alarm.value : "")},
              {"unit", alarm.subject.unit}};
    if (key.isOfLink()) {
        json["link"] = key.point;
    }
    if (!entry.extreme.empty()) {
        json["extreme"] = loggedValueJson(entry.extreme);
    }
    if (alarm.shelvedUntil) {
        json["shelvedUntil"] = formatUtc(*alarm.shelvedUntil);
    }
    if (entry.event == AlarmEvent::Changed) {
        json["old"] = entry.before ? alarmRuleJson(*entry.before) : Json();
        json["new"] = alarmRuleJson(alarm.rule);
    }
    return json;
}

Result<std::vector<AlarmEntry>> loggedAlarms(const std::string& projectPath, UtcTime since) {
    // A mistyped project must not pass for one without alarms.
    if (const auto project = loadProject(diskFiles(), projectPath); !project) {
        return fail(project.error());
    }
    const QString path = historyPathFor(qs(projectPath));
    if (!QFileInfo::exists(path)) {
        Invocation::tell(AlarmsVerb::tr("The project has no history: there is no %1.").arg(path));
        return {};
    }
    return openHistory(path.toStdString()).and_then([&](const std::unique_ptr<History>& history) {
        return readAlarmLog(*history, {since, kAllTime.to}, INT_MAX);
    });
}

int runAlarms(const Invocation& call) {
    if (!call.has("project")) {
        return Invocation::failWith(usageError(AlarmsVerb::tr("Give --project FILE.")));
    }
    const auto entries = sinceFrom(call).and_then([&](const std::optional<UtcTime>& since) {
        return loggedAlarms(call.value("project"), since.value_or(kAllTime.from));
    });
    if (!entries) {
        return Invocation::failWith(entries.error());
    }
    if (call.wantsJson()) {
        Json items = Json::array();
        std::ranges::transform(*entries, std::back_inserter(items), alarmEntryJson);
        printJson(items);
    } else {
        Invocation::printText(alarmLogCsv(*entries, CsvWriter(CsvDialect::Comma, false)));
    }
    return kDone;
}

}  // namespace

Verb alarmsVerb() {
    return {"alarms",
            "--project FILE [--since YYYY-MM-DD]",
            AlarmsVerb::tr("Print a project's alarm log as CSV, oldest first."),
            {projectOption(), {"since", AlarmsVerb::tr("Only the entries from this day on."), "YYYY-MM-DD"}},
            0,
            0,
            runAlarms};
}

}  // namespace panelside::cli
