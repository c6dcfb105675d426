#include "app/cli/clocks/zone_option.h"
#include "app/cli/connection.h"
#include "app/cli/doubts.h"
#include "app/cli/json_output.h"
#include "app/cli/trends/trend_marks.h"
#include "app/cli/verbs.h"
#include "app/storage/disk_files.h"
#include "core/changes/errors.h"
#include "core/changes/write_rules.h"
#include "core/clocks/zone_offset.h"
#include "core/devices/factory.h"
#include "ui/session/clocks/zones.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct ClocksVerb {
    Q_DECLARE_TR_FUNCTIONS(ClocksVerb)
};

struct ClockRow {
    std::string device;
    /// As it was left.
    ClockCheck check;
    std::optional<ClockSetting> lastSet;
    std::optional<ClockSync> sync;

    std::optional<Error> error() const { return sync && sync->error ? sync->error : check.error; }
};

/// The time that the clocks should show.
struct Reference {
    TimeZone wanted;
    /// Of the times that are printed. The offsets are from it too, unless a time was typed.
    QTimeZone zone;
    TimeZone shown;
    bool isTyped = false;
    /// Neither the command nor the project names a zone.
    bool isAssumed = false;
};

ClockRow visitClock(Target target, const std::optional<TimeZone>& setTo) {
    ClockRow row{target.catalog->config().name};
    const auto connection = isInterrupted() ? fail(errc::kCancelled) : Connection::open(std::move(target));
    if (!connection) {
        row.check.error = connection.error();
        row.sync = setTo ? std::optional(ClockSync{row.check, Outcome::NotWritten, connection.error()})
                         : std::nullopt;
        return row;
    }
    Driver& driver = (*connection)->driver();
    if (setTo) {
        warnOfDoubts(**connection);
        if (isTakenForBroadcast(driver.catalog(), driver.bus().unit())) {
            Invocation::tell(qs(row.device) + ": " + describe(errc::kWriteToUnitZero));
        }
        row.sync = syncClock(driver, *setTo);
        row.check = row.sync->after.value_or(row.sync->before);
        markOnTrends((*connection)->target(), row.sync->report.value_or(ChangeReport()));
    } else {
        row.check = checkClock(driver);
        if (!row.check.error || !modbus::isUnreachable(*row.check.error)) {
            warnOfDoubts(**connection);
        }
    }
    row.lastSet = lastClockSetting(driver);
    return row;
}

Json jsonSeconds(std::chrono::milliseconds span) {
    return jsonValue(Decimal(span.count(), 3));
}

Json checkMembers(const ClockCheck& check, const TimeZone& zone) {
    constexpr auto states = std::to_array<std::string_view>({"running", "stopped", "invalid", "failed"});
    const bool known = check.hasTime();
    return {{"state", states[static_cast<std::size_t>(check.state)]},
            {"time", known ? Json(formatCivilTime(check.shownAt(check.time))) : Json()},
            {"offset", known ? jsonSeconds(check.offsetFrom(zone)) : Json()},
            {"uncertainty", known ? jsonSeconds(check.uncertainty) : Json()},
            {"wrongWeekday", check.weekdayError != 0}};
}

Json clockJson(const ClockRow& row, const TimeZone& zone) {
    const Drift drift = driftSince(row.lastSet, row.check);
    Json members = {{"device", row.device}};
    members.update(checkMembers(row.check, zone));
    members.emplace("lastSet", row.lastSet ? Json(formatUtc(row.lastSet->time)) : Json());
    members.emplace("driftPerDay",
                    drift.state == Drift::State::Measured ? jsonSeconds(drift.perDay) : Json());
    if (row.sync) {
        members.emplace("before", checkMembers(row.sync->before, zone));
        members.emplace("outcome", outcomeName(row.sync->outcome));
    }
    members.emplace("error", jsonError(row.error()));
    return members;
}

void printClocks(const std::vector<ClockRow>& rows, const Reference& reference, bool wereSet) {
    const TimeZone& zone = reference.wanted;
    std::vector<QStringList> table = {
        QStringList{ClocksVerb::tr("Device"), ClocksVerb::tr("Its time")} +
        (wereSet ? QStringList{ClocksVerb::tr("Before"), ClocksVerb::tr("After"), ClocksVerb::tr("Outcome")}
                 : QStringList{ClocksVerb::tr("Offset"), ClocksVerb::tr("Last set"),
                               ClocksVerb::tr("Drift a day")})};
    const UtcTime now = systemClock().utcNow();
    for (const auto& [device, check, lastSet, sync] : rows) {
        const QString offset = ClockText::offset(check, zone);
        table.push_back(QStringList{qs(device), check.hasTime() ? ClockText::time(check.shownAt(now)) : "—"} +
                        (sync ? QStringList{ClockText::offset(sync->before, zone), offset,
                                            Display::outcome(sync->outcome)}
                              : QStringList{offset, ClockText::lastSet(lastSet, reference.shown),
                                            ClockText::drift(driftSince(lastSet, check))}));
    }
    printTable(table);
    if (!reference.isTyped) {
        Invocation::print(ClocksVerb::tr("Time zone: %1").arg(zoneText(reference.zone)));
    } else if (!wereSet) {
        Invocation::print(ClocksVerb::tr("“Last set” is in %1.").arg(zoneText(reference.zone)));
    }
}

/// The time of --time runs on from now, so that all the clocks agree.
Result<Reference> referenceFrom(const Invocation& call, const Project& project) {
    if (!call.has("time")) {
        return zoneNameFrom(call, project).and_then([](const std::string& name) {
            return zoneNamed(name).map([&](const TimeZone& zone) {
                return Reference{zone, findZone(name).value(), zone, false, name.empty()};
            });
        });
    }
    const auto typed = parseCivilTime(normalizeTyped(call.value("time")));
    if (!typed || call.has("zone")) {
        return fail(usageError(ClocksVerb::tr(
            "--time takes a date and time such as 2009-12-15T10:40:30, and no --zone with it.")));
    }
    return Reference{fixedZone(typed->time_since_epoch() - systemClock().utcNow().time_since_epoch()),
                     QTimeZone::systemTimeZone(), localZone(), true};
}

int reportClocks(const Invocation& call, const std::vector<ClockRow>& rows, const Reference& reference) {
    const TimeZone& zone = reference.wanted;
    int status = kDone;
    Json items = Json::array();
    for (const ClockRow& row : rows) {
        const auto error = row.error();
        if (const QString problem = error ? describe(*error) : ClockText::problem(row.check, zone);
            !problem.isEmpty()) {
            Invocation::tell(qs(row.device) + ": " + problem);
        }
        const bool wasMoved = row.sync && row.sync->after && row.sync->before.hasTime();
        if (const auto hours = wasMoved ? zoneHoursIn(row.sync->before.offsetFrom(zone)) : std::nullopt) {
            Invocation::tell(
                qs(row.device) + ": " +
                ClocksVerb::tr(
                    "It was %1 h off, which is no drift. Make sure that the time zone is the site's.")
                    .arg(*hours));
        }
        status = error ? std::max(status, exitStatusFor(*error)) : status;
        items.push_back(clockJson(row, zone));
        items.back().emplace("zone", reference.isTyped ? Json() : Json(reference.zone.id().toStdString()));
    }
    if (call.wantsJson()) {
        printJson(items);
    } else if (rows.empty()) {
        Invocation::tell(ClocksVerb::tr("No device of this project has a clock."));
    } else {
        printClocks(rows, reference, call.has("sync"));
    }
    return status;
}

int runClocks(const Invocation& call) {
    const std::string path = call.value("project");
    const auto project = call.has("project")
                             ? loadProject(diskFiles(), path)
                             : fail(usageError(ClocksVerb::tr("Name the project with --project FILE.")));
    const auto reference =
        project.and_then([&](const Project& loaded) { return referenceFrom(call, loaded); });
    if (!reference) {
        return Invocation::failWith(reference.error());
    }
    if (reference->isAssumed && call.has("sync")) {
        Invocation::tell(ClocksVerb::tr("The project names no time zone, so this computer's is used: %1.")
                             .arg(zoneText(reference->zone)));
    }
    catchInterrupts();
    std::vector<ClockRow> rows;
    for (const DeviceConfig& device : project->devices) {
        if (const CatalogPtr catalog = makeCatalog(device).value(); hasClock(*catalog)) {
            rows.push_back(visitClock({*project->link(device.linkId), catalog, *project, path},
                                      call.has("sync") ? std::optional(reference->wanted) : std::nullopt));
        }
    }
    return reportClocks(call, rows, *reference);
}

}  // namespace

Verb clocksVerb() {
    return {
        "clocks",
        "--project FILE [--sync] [--zone ZONE | --time TIME]",
        ClocksVerb::tr("Check every clock of a project, or set them all."),
        {projectOption(),
         {"sync", ClocksVerb::tr("Set every clock, and show its offset before and after.")},
         zoneOption(),
         {"time", ClocksVerb::tr("Take this for the present time, such as 2009-12-15T10:40:30."), "TIME"}},
        0,
        0,
        runClocks};
}

}  // namespace panelside::cli
