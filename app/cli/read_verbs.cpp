#include <set>

#include "app/cli/connection.h"
#include "app/cli/doubts.h"
#include "app/cli/json_output.h"
#include "app/cli/recording/record_project.h"
#include "app/cli/verbs.h"
#include "core/base/civil_time.h"
#include "core/files/csv_writer.h"
#include "core/links/poller.h"
#include "core/points/errors.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

/// The points that `read` or `record` names, and what is told of their readings.
class PointReader {
    Q_DECLARE_TR_FUNCTIONS(PointReader)

public:
    static Result<PointReader> open(const Invocation& call) {
        const auto target = targetFrom(call);
        const auto points =
            target.and_then([&](const Target& found) { return found.catalog->findAll(call.arguments()); });
        if (!points) {
            return fail(points.error());
        }
        for (const PointPtr& point : *points) {
            if (!point->readable) {
                return fail(errc::kWriteOnlyPoint, {{"point", point->name}});
            }
        }
        return Connection::open(*target).map([&](std::unique_ptr<Connection> connection) {
            return PointReader(std::move(connection), call.arguments(), *points);
        });
    }

    Readings read() {
        Readings readings = told(connection_->driver().read(points_, untilInterrupted()));
        checkTypeOnce(readings);
        return readings;
    }

    /// Hands each scan to `take`, until that returns false or the verb is interrupted.
    void poll(Duration period, const std::function<bool(const Readings&)>& take) {
        bool goesOn = true;
        const auto deliver = [&](int, const Readings& scan) {
            goesOn = take(told(inTypedOrder(scan)));
            checkTypeOnce(scan);
        };
        const auto tellOfUpkeep = [](int, const DeviceStatus& status) {
            if (status.upkeepError) {
                Invocation::tell(describe(*status.upkeepError));
            }
        };
        Poller poller(connection_->link(), {deliver, tellOfUpkeep});
        poller.keepPassesWhole(untilInterrupted());
        poller.setSubscriptions({{connection_->target().catalog->config().id, points_, period}});
        Clock& clock = systemClock();
        while (goesOn && !isInterrupted()) {
            if (!poller.pollOnce()) {
                const Instant soon = clock.now() + std::chrono::milliseconds(100);
                clock.sleepUntil(std::min(poller.nextDue().value_or(soon), soon));
            }
        }
    }

    /// Tells of each failure or doubt when it begins, and not again while it lasts.
    Readings told(Readings readings) {
        std::set<QString> remarks;
        for (std::size_t i = 0; i < readings.size(); ++i) {
            const Reading& reading = readings[i];
            if (reading.error) {
                status_ = std::max(status_, exitStatusFor(*reading.error));
            }
            if (reading.error || reading.unconfirmed) {
                const QString remark =
                    qs(typed_[i]) + ": " +
                    (reading.error ? describe(*reading.error) : doubtAbout(*reading.point));
                if (remarks.insert(remark).second && !lastRemarks_.contains(remark)) {
                    Invocation::tell(remark);
                }
            }
        }
        lastRemarks_ = std::move(remarks);
        return readings;
    }

    Json json(const Readings& readings) const {
        Json members = Json::object();
        for (std::size_t i = 0; i < readings.size(); ++i) {
            members.emplace(typed_[i], jsonValue(readings[i].value));
        }
        return members;
    }

    int status() const { return status_; }

private:
    PointReader(std::unique_ptr<Connection> connection, std::vector<std::string> typed, Points points)
        : connection_(std::move(connection)), typed_(std::move(typed)), points_(std::move(points)) {}

    /// A raw point, such as hr:7, means the same on any type of device.
    void checkTypeOnce(const Readings& readings) {
        const auto restsOnType = [](const Reading& reading) {
            // A refusal is an answer, and just what another type of device gives.
            return !reading.point->isRaw && !(reading.error && modbus::isUnreachable(*reading.error));
        };
        if (!isTypeChecked_ && std::ranges::any_of(readings, restsOnType)) {
            isTypeChecked_ = true;
            warnOfDoubts(*connection_);
        }
    }

    /// The poller reads a point once, however often it is named.
    Readings inTypedOrder(const Readings& scan) const {
        if (scan.size() == points_.size()) {
            return scan;
        }
        Readings readings;
        for (const PointPtr& point : points_) {
            readings.push_back(*std::ranges::find_if(
                scan, [&](const Reading& read) { return read.point->name == point->name; }));
        }
        return readings;
    }

    QString doubtAbout(const Point& point) const {
        QStringList assumed;
        for (const Dependence& dependence : point.dependsOn) {
            if (!connection_->driver().isAnswered(dependence.setting)) {
                assumed += qs(dependence.setting + "=" + connection_->driver().setting(dependence.setting));
            }
        }
        return assumed.isEmpty()
                   ? tr("Unconfirmed: it rests on a question that the manual leaves open.")
                   : tr("Unconfirmed: it assumes %1. Confirm that with --set.").arg(assumed.join(", "));
    }

    std::unique_ptr<Connection> connection_;
    std::vector<std::string> typed_;
    Points points_;
    std::set<QString> lastRemarks_;
    int status_ = kDone;
    bool isTypeChecked_ = false;
};

int runRead(const Invocation& call) {
    auto reader = PointReader::open(call);
    if (!reader) {
        return Invocation::failWith(reader.error());
    }
    const Readings readings = reader->read();
    if (call.wantsJson()) {
        printJson(reader->json(readings));
        return reader->status();
    }
    std::vector<QStringList> rows;
    for (const Reading& reading : readings) {
        const QString value = reading.good()
                                  ? (qs(reading.text()) + " " +
                                     (reading.point->isDuration ? "ms" : Display::unit(*reading.point)))
                                        .trimmed()
                                  : "—";
        rows.push_back({qs(reading.point->name), value, localized(reading.point->label)});
    }
    printTable(rows);
    return reader->status();
}

int runRecord(const Invocation& call) {
    if (call.arguments().empty() && call.has("project") && !call.has("name")) {
        return recordProject(call);
    }
    if (call.arguments().empty() || call.has("stop")) {
        return Invocation::failWith(usageError(
            PointReader::tr("Name a device and its points, or give --project alone for the whole plant.")));
    }
    const auto every = call.integer("every", 0, 86'400'000, 1000);
    const auto count = every.and_then([&](int) { return call.integer("count", 1, INT32_MAX, 0); });
    auto reader = count.and_then([&](int) { return PointReader::open(call); });
    if (!reader) {
        return Invocation::failWith(reader.error());
    }
    CsvWriter csv(CsvDialect::Comma, false);
    csv.text("time");
    for (const std::string& name : call.arguments()) {
        csv.text(name);
    }
    csv.endRow();

    std::int64_t scans = 0;
    bool isHeard = true;
    reader->poll(std::chrono::milliseconds(*every), [&](const Readings& readings) {
        const std::string time = formatUtc(systemClock().utcNow());
        std::string line;
        if (call.wantsJson()) {
            line = jsonText({{"time", time}, {"values", reader->json(readings)}}) + '\n';
        } else {
            csv.text(time);
            for (const Reading& reading : readings) {
                csv.numberOrText(reading.value && std::holds_alternative<bool>(*reading.value)
                                     ? (std::get<bool>(*reading.value) ? "1" : "0")
                                     : reading.text());
            }
            csv.endRow();
            line = csv.take();
        }
        isHeard = Invocation::printText(line);
        return isHeard && ++scans != *count;
    });
    return isHeard ? reader->status()
                   : Invocation::failWith(usageError(PointReader::tr("The output cannot be written.")));
}

}  // namespace

Verb readVerb() {
    return {
        "read", "DEVICE POINT...", PointReader::tr("Read points by name."), deviceOptions(), 1, kAnyNumber,
        runRead};
}

Verb recordVerb() {
    const Options own = {{"every", PointReader::tr("The period; 0 is flat out. Default: 1000."), "MS"},
                         {"count", PointReader::tr("Stop after this many scans."), "N"},
                         {"stop", PointReader::tr("With --project alone: stop its background recorder.")}};
    return {
        "record",
        "DEVICE POINT... [--every MS] [--count N] | --project FILE [--stop]",
        PointReader::tr(
            "Read points again and again, as CSV or JSON lines; or record a project's trends with no window."),
        deviceOptions() + own,
        0,
        kAnyNumber,
        runRecord};
}

}  // namespace panelside::cli
