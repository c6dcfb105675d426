#include <set>

#include "app/cli/connection.h"
#include "app/cli/json_output.h"
#include "app/cli/verbs.h"
#include "core/base/civil_time.h"
#include "core/files/csv_writer.h"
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

    /// Tells of each failure or doubt when it begins, and not again while it lasts.
    Readings read() {
        Readings readings = connection_->driver().read(points_, untilInterrupted());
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

    /// Such as feeding a watchdog, when that is due. The scans tell of a device that is gone.
    void doUpkeep() {
        Driver& driver = connection_->driver();
        if (const auto period = driver.upkeepPeriod(); period && systemClock().now() >= nextUpkeep_) {
            (void)driver.upkeep();
            nextUpkeep_ = systemClock().now() + *period;
        }
    }

private:
    PointReader(std::unique_ptr<Connection> connection, std::vector<std::string> typed, Points points)
        : connection_(std::move(connection)), typed_(std::move(typed)), points_(std::move(points)) {}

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
    Instant nextUpkeep_;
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

void sleepUnlessInterrupted(Instant until, PointReader& reader) {
    Clock& clock = systemClock();
    reader.doUpkeep();
    while (!isInterrupted() && clock.now() < until) {
        clock.sleepUntil(std::min<Instant>(until, clock.now() + std::chrono::milliseconds(100)));
        reader.doUpkeep();
    }
}

int runRecord(const Invocation& call) {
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

    const Duration period = std::chrono::milliseconds(*every);
    Instant due = systemClock().now();
    int status = kDone;
    for (std::int64_t scan = 0; *count == 0 || scan < *count; ++scan) {
        sleepUnlessInterrupted(due, *reader);
        // Scans that an outage made late are dropped, not made up for.
        due = systemClock().now() - due < period ? due + period : systemClock().now() + period;
        if (isInterrupted()) {
            break;
        }
        const Readings readings = reader->read();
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
        status = reader->status();
        if (!Invocation::printText(line)) {
            return Invocation::failWith(usageError(PointReader::tr("The output cannot be written.")));
        }
    }
    return status;
}

}  // namespace

Verb readVerb() {
    return {
        "read", "DEVICE POINT...", PointReader::tr("Read points by name."), deviceOptions(), 1, kAnyNumber,
        runRead};
}

Verb recordVerb() {
    const Options own = {{"every", PointReader::tr("The period; 0 is flat out. Default: 1000."), "MS"},
                         {"count", PointReader::tr("Stop after this many scans."), "N"}};
    return {"record",
            "DEVICE POINT... [--every MS] [--count N]",
            PointReader::tr("Read points again and again, as CSV or JSON lines."),
            deviceOptions() + own,
            1,
            kAnyNumber,
            runRecord};
}

}  // namespace panelside::cli
