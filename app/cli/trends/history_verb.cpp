#include "app/cli/trends/history_verb.h"

#include <QDateTime>
#include <QFileInfo>

#include "app/cli/trends/history_lines.h"
#include "app/storage/disk_files.h"
#include "app/storage/trends/sqlite_history.h"
#include "core/devices/factory.h"
#include "ui/session/trends/history_file.h"
#include "ui/session/trends/pen_info.h"
#include "ui/session/trends/project_pages.h"
#include "ui/text/language.h"
#include "ui/text/trends/trend_text.h"

namespace panelside::cli {
namespace {

struct HistoryVerb {
    Q_DECLARE_TR_FUNCTIONS(HistoryVerb)
};

Result<UtcTime> historyBound(const Invocation& call, const QString& option, UtcTime fallback) {
    if (!call.has(option)) {
        return fallback;
    }
    const QString text = qs(normalizeTyped(call.value(option))).trimmed().toUpper();
    constexpr qsizetype dateLength = 10;
    const QDateTime time = text.size() == dateLength ? QDate::fromString(text, Qt::ISODate).startOfDay()
                                                     : QDateTime::fromString(text, Qt::ISODateWithMs);
    if (!time.isValid()) {
        return fail(usageError(
            HistoryVerb::tr(
                "--%1 takes a local time such as 2026-01-15 or 2026-01-15T08:00, or one that ends in Z or +08:00, not “%2”.")
                .arg(option, qs(call.value(option)))));
    }
    return utcTimeOf(time);
}

Result<RowSelection> historyRows(const Invocation& call) {
    const auto from = historyBound(call, "from", kAllTime.from);
    const auto to = from.and_then([&](UtcTime) { return historyBound(call, "to", kAllTime.to); });
    const auto every = to.and_then([&](UtcTime) { return call.integer("every", 0, INT32_MAX, 0); });
    if (every && *to < *from) {
        return fail(usageError(HistoryVerb::tr("--to lies before --from.")));
    }
    return every.map([&](int interval) {
        return RowSelection{.range = {*from, *to}, .interval = Millis(interval)};
    });
}

/// A point that the device no longer has may still be in the history, under the name that it had.
Result<TrendPage> pageOfPoints(const Invocation& call, const std::vector<SeriesKey>& recorded) {
    return targetFrom(call).and_then([&](const Target& target) -> Result<TrendPage> {
        const int device = target.catalog->config().id;
        TrendPage page{.device = device};
        for (const std::string& name : call.arguments()) {
            const auto point = target.catalog->find(name);
            const PenConfig pen{.device = device, .point = point ? (*point)->name : name};
            if (std::ranges::find(recorded, pen.key()) == recorded.end()) {
                if (!point) {
                    return fail(point.error());
                }
                Invocation::tell(HistoryVerb::tr("%1 has never been recorded.").arg(qs(name)));
            }
            page.pens.push_back(pen);
        }
        return page;
    });
}

std::vector<HistoryColumn> historyColumns(const Project& project, const TrendPage& page,
                                          const std::vector<std::string>& typed) {
    std::map<int, CatalogPtr> catalogs;
    for (const PenConfig& pen : page.pens) {
        if (const DeviceConfig* device = project.device(pen.device);
            device != nullptr && !catalogs.contains(pen.device)) {
            catalogs[pen.device] = makeCatalog(*device).value();
        }
    }
    const bool namesDevices = catalogs.size() > 1;
    std::vector<HistoryColumn> columns;
    for (const PenInfo& pen : describePens(page, [&](int device) { return catalogs[device].get(); })) {
        const CatalogPtr& catalog = catalogs[pen.config.device];
        const std::string prefix = namesDevices && catalog ? catalog->config().name + "/" : "";
        columns.push_back({pen.key(), typed.empty() ? prefix + pen.config.point : typed[columns.size()],
                           pen.point, pen.decimals});
    }
    return columns;
}

Status printHistory(const Invocation& call, History* history, const RowSelection& rows, HistoryLines lines) {
    constexpr std::size_t pieceBytes = 1 << 16;
    std::string piece = call.wantsJson() ? std::string() : lines.csvHeading();
    const auto flush = [&] {
        return Invocation::printText(std::exchange(piece, {}))
                   ? Status()
                   : fail(usageError(HistoryVerb::tr("The output cannot be written.")));
    };
    const auto take = [&](const ExportRow& row) {
        piece += call.wantsJson() ? lines.jsonLine(row) : lines.csvLine(row);
        return piece.size() < pieceBytes ? Status() : flush();
    };
    const Status read =
        history == nullptr ? Status() : forEachExportRow(*history, rows, take).map([](std::int64_t) {});
    return flush().and_then([&] { return Status(read); });
}

Status exportHistory(const Invocation& call, const Project& project, RowSelection rows) {
    std::unique_ptr<History> history;
    Result<std::vector<SeriesKey>> recorded;
    if (const QString path = historyPathFor(qs(call.value("project"))); QFileInfo::exists(path)) {
        recorded = openHistory(path.toStdString()).and_then([&](std::unique_ptr<History> opened) {
            history = std::move(opened);
            return history->series();
        });
    } else {
        Invocation::tell(HistoryVerb::tr("The project has no history: there is no %1.").arg(path));
    }
    const auto page = recorded.and_then([&](const std::vector<SeriesKey>& keys) {
        return call.has("page") ? trendPageNamed(project, call.value("page")) : pageOfPoints(call, keys);
    });
    if (!page) {
        return fail(page.error());
    }
    const auto section = project.sections.find(kTrendsSection);
    const auto periods = parseTrendSettings(section == project.sections.end() ? "" : section->second)
                             .value_or(TrendSettings())
                             .periods();
    for (const PenConfig& pen : page->pens) {
        const auto period = periods.find(pen.key());
        rows.series.push_back(pen.key());
        rows.rowTolerance =
            std::min(rows.rowTolerance, (period == periods.end() ? pen.period : period->second) / 2);
    }
    return printHistory(call, history.get(), rows,
                        {historyColumns(project, *page, call.arguments()), rows.interval > Millis(0)});
}

int runHistory(const Invocation& call) {
    const bool namesPoints = call.has("name") && !call.arguments().empty();
    const bool namesPage = call.has("page") && !call.has("name") && call.arguments().empty();
    if (!call.has("project") || (call.has("page") ? !namesPage : !namesPoints)) {
        return Invocation::failWith(usageError(HistoryVerb::tr(
            "Give --project FILE, and either --name DEVICE with its points or --page NAME.")));
    }
    const Status done = historyRows(call).and_then([&](const RowSelection& rows) {
        return loadProject(diskFiles(), call.value("project")).and_then([&](const Project& project) {
            return exportHistory(call, project, rows);
        });
    });
    return done ? kDone : Invocation::failWith(done.error());
}

}  // namespace

Verb historyVerb() {
    return {"history",
            "--project FILE (--name DEVICE POINT... | --page NAME) [--from TIME] [--to TIME] [--every MS]",
            HistoryVerb::tr("Print what a project has recorded, as CSV or JSON lines."),
            {projectOption(),
             {"name", HistoryVerb::tr("The device whose points follow."), "DEVICE"},
             {"page", HistoryVerb::tr("All pens of this trend page."), "NAME"},
             {"from", HistoryVerb::tr("Start at this time, such as 2026-01-15T08:00."), "TIME"},
             {"to", HistoryVerb::tr("End just before this time."), "TIME"},
             {"every",
              HistoryVerb::tr("One line for each interval of this length, with minimum, mean and maximum."),
              "MS"}},
            0,
            kAnyNumber,
            runHistory};
}

}  // namespace panelside::cli
