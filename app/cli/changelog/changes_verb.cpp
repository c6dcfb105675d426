#include "app/cli/changelog/changes_verb.h"

#include <QDateTime>

#include "app/cli/json_output.h"
#include "app/storage/changelog/sqlite_change_log.h"
#include "app/storage/disk_files.h"
#include "core/base/civil_time.h"
#include "core/changelog/change_csv.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct ChangesVerb {
    Q_DECLARE_TR_FUNCTIONS(ChangesVerb)
};

Json changeJson(const ChangeRecord& record) {
    const JournalEntry& entry = record.entry;
    return {{"time", formatUtc(entry.time)},
            {"user", record.user},
            {"program", record.program},
            {"device", entry.deviceName},
            {"link", entry.endpoint},
            {"address", entry.unit},
            {"point", entry.point},
            {"old", entry.oldText},
            {"new", entry.newText},
            {"unit", entry.valueUnit},
            {"outcome", outcomeName(record.outcome)},
            {"error", jsonError(record.error)}};
}

int runChanges(const Invocation& call) {
    const std::string path = call.value("project");
    // A mistyped project must not pass for one without changes.
    const auto project = call.has("project") ? loadProject(diskFiles(), path) : Project();
    const auto records =
        project.and_then([&](const Project&) { return sinceFrom(call); }).and_then([&](const auto& since) {
            return SqliteChangeLog(path, {}).list({.from = since, .withForeign = path.empty()});
        });
    if (!records) {
        return Invocation::failWith(records.error());
    }
    if (call.wantsJson()) {
        Json items = Json::array();
        std::transform(records->rbegin(), records->rend(), std::back_inserter(items), changeJson);
        printJson(items);
    } else {
        Invocation::printText(changesCsv(*records, CsvWriter(CsvDialect::Comma, false),
                                         [](const Error& error) { return describe(error).toStdString(); }));
    }
    return kDone;
}

}  // namespace

QCommandLineOption sinceOption() {
    return {"since", ChangesVerb::tr("Only the changes from this day on."), "YYYY-MM-DD"};
}

Result<std::optional<UtcTime>> sinceFrom(const Invocation& call) {
    if (!call.has("since")) {
        return {};
    }
    const QDate day = QDate::fromString(qs(normalizeTyped(call.value("since"))), Qt::ISODate);
    if (!day.isValid()) {
        return fail(usageError(ChangesVerb::tr("--since takes a date such as 2009-07-30, not “%1”.")
                                   .arg(qs(call.value("since")))));
    }
    return UtcTime(std::chrono::milliseconds(day.startOfDay().toMSecsSinceEpoch()));
}

Verb changesVerb() {
    return {
        "changes",
        "[--project FILE] [--since YYYY-MM-DD]",
        ChangesVerb::tr("Print the change log as CSV: a project's, or that of the writes made without one."),
        {projectOption(), sinceOption()},
        0,
        0,
        runChanges};
}

}  // namespace panelside::cli
