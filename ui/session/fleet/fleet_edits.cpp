#include "ui/session/fleet/fleet_edits.h"

#include <QCoreApplication>
#include <numeric>

#include "core/changes/changes.h"
#include "core/drivers/errors.h"
#include "core/fleet/errors.h"
#include "core/listen/errors.h"
#include "core/prepared/plan_prepared.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

struct FleetEdits {
    Q_DECLARE_TR_FUNCTIONS(FleetEdits)
};

/// The source comes first.
struct CopySides {
    std::vector<QPointer<LiveDevice>> devices;
    std::vector<Result<DeviceBackup>> held;
    std::vector<int> percentRead;
    std::size_t pending = 0;
};

Result<DeviceBackup> readForCopy(Driver& driver, const Points& points, const Progress& progress) {
    Points own;
    for (const PointPtr& point : points) {
        if (const auto found = driver.catalog().find(point->name);
            found && checkCopyable(driver.catalog(), **found, Picked::ByName)) {
            own.push_back(*found);
        }
    }
    // Half of a program is worse than none.
    return takeExcerpt(driver, own, progress).and_then([](DeviceBackup held) -> Result<DeviceBackup> {
        if (const auto failure = held.linkFailure()) {
            return fail(*failure);
        }
        return held;
    });
}

SharedValues shownValues(const LiveDevice& source, DeviceBackup held, const Points& points, Picked picked) {
    for (Reading& reading : held.readings) {
        // The state that drives a setting is read along, and must stay as it was read.
        if (const auto staged = source.stagedValue(*reading.point);
            staged && checkCopyable(source.catalog(), *reading.point, Picked::ByName)) {
            reading.value = staged;
        }
    }
    return valuesToShare(held, points, picked);
}

Result<int> stageDifferences(LiveDevice& target, const DeviceBackup& held,
                             const std::vector<SharedValue>& values, std::vector<Error>& leftOut) {
    std::vector<std::string> points;
    std::vector<Edit> edits;
    for (const SharedValue& value : values) {
        if (const Reading* own = held.find(value.point); own != nullptr && own->unconfirmed) {
            leftOut.push_back({errc::kTargetUnconfirmed, {{"point", value.point}, {"device", held.name()}}});
        } else if (const auto edit = editFor(target.catalog(), value)) {
            points.push_back(edit->point);
            edits.push_back(*edit);
        } else {
            leftOut.push_back(edit.error());
        }
    }
    const std::vector<Edit> changes = changesAmong(target.catalog(), edits, held.readings);
    return target.restage(points, changes).map([&] { return static_cast<int>(changes.size()); });
}

CopyOutcome stageCopy(const CopySides& sides, const Points& points, Picked picked) {
    const LiveDevice* source = sides.devices.front();
    if (source == nullptr || !sides.held.front()) {
        return {.failures = {{source != nullptr ? source->name() : QString(),
                              source != nullptr ? sides.held.front().error() : Error(errc::kDeviceRemoved)}}};
    }
    const SharedValues shared = shownValues(*source, *sides.held.front(), points, picked);
    CopyOutcome outcome{.leftOut = shared.leftOut};
    const EditStep step(source->plant(), FleetEdits::tr("copy from %1").arg(source->name()));
    for (std::size_t i = 1; i < sides.devices.size(); ++i) {
        LiveDevice* target = sides.devices[i];
        if (target == nullptr) {
            continue;
        }
        const auto count = sides.held[i].and_then([&](const DeviceBackup& held) {
            return stageDifferences(*target, held, shared.values, outcome.leftOut);
        });
        if (!count) {
            outcome.failures.emplace_back(target->name(), count.error());
        } else if (*count > 0) {
            outcome.changes += *count;
            ++outcome.devices;
        }
    }
    return outcome;
}

}  // namespace

std::vector<LiveDevices> devicesByKind(const Plant& plant) {
    std::vector<LiveDevices> kinds;
    for (LiveDevice* device : plant.devices()) {
        const auto alike = std::ranges::find_if(kinds, [&](const LiveDevices& kind) {
            return kindOf(kind.front()->catalog()) == kindOf(device->catalog());
        });
        (alike != kinds.end() ? *alike : kinds.emplace_back()).push_back(device);
    }
    std::stable_sort(kinds.begin(), kinds.end(),
                     [](const LiveDevices& a, const LiveDevices& b) { return a.size() > b.size(); });
    return kinds;
}

QString kindTitle(const Catalog& catalog) {
    return localized(catalog.profile().name);
}

Status stageOnEach(const LiveDevice& source, const LiveDevices& devices, const Point& point,
                   const std::string& typed) {
    for (const LiveDevice* device : devices.size() > 1 ? devices : LiveDevices()) {
        if (device->link().listenOnly) {
            return fail(errc::kListenOnly, {{"link", device->link().endpoint()}});
        }
        if (const auto edit = editFor(device->catalog(), sharedValue(source.catalog(), point, typed));
            !edit) {
            return fail(edit.error());
        }
    }
    const EditStep step(source.plant(), devices.size() > 1
                                            ? FleetEdits::tr("set %1 on %2 devices")
                                                  .arg(Display::name(point), QString::number(devices.size()))
                                            : QString());
    for (LiveDevice* device : devices) {
        if (Status staged = device->stage(point.name, typed); !staged) {
            return staged;
        }
    }
    return {};
}

std::vector<DeviceJob> stagedJobs(const LiveDevices& devices) {
    std::vector<DeviceJob> jobs;
    for (const LiveDevice* device : devices) {
        if (!device->staged().empty()) {
            const auto planner = [values = device->keptEdits()](Driver& driver, const Progress& progress) {
                return planPrepared(driver, values, progress).map([](PreparedPlan prepared) {
                    return std::move(prepared.plan);
                });
            };
            jobs.push_back({device->id(), planner});
        }
    }
    return jobs;
}

void copyBetween(QObject* context, LiveDevice& source, const LiveDevices& targets, const Points& points,
                 Picked picked, const std::function<void(int percent)>& progressed,
                 const std::function<void(const CopyOutcome&)>& done) {
    const auto sides = std::make_shared<CopySides>();
    sides->devices.emplace_back(&source);
    sides->devices.insert(sides->devices.end(), targets.begin(), targets.end());
    sides->pending = sides->devices.size();
    sides->held.assign(sides->pending, fail(errc::kCancelled));
    sides->percentRead.resize(sides->pending);
    const auto advance = [sides, progressed](std::size_t side, int percent) {
        std::vector<int>& read = sides->percentRead;
        if (percent > read[side]) {
            read[side] = percent;
            progressed(std::accumulate(read.begin(), read.end(), 0) / static_cast<int>(read.size()));
        }
    };
    for (std::size_t i = 0; i < sides->devices.size(); ++i) {
        const JobTicket ticket = sides->devices[i]->read(
            context,
            [points](Driver& driver, const Progress& progress) {
                return readForCopy(driver, points, progress);
            },
            [sides, i, points, picked, advance, done](Result<DeviceBackup> held) {
                if (held && sides->devices[i]) {
                    sides->devices[i]->takeReadings(held->readings);
                }
                sides->held[i] = std::move(held);
                advance(i, 100);
                if (--sides->pending == 0) {
                    done(stageCopy(*sides, points, picked));
                }
            });
        ticket.onProgress([advance, i](int read, int total) { advance(i, 100 * read / std::max(total, 1)); });
    }
}

}  // namespace panelside
