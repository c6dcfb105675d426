#pragma once

#include "core/fleet/device_kind.h"
#include "core/fleet/shared_values.h"
#include "ui/session/fleet/fleet_write.h"

namespace panelside {

class LiveDevice;

using LiveDevices = std::vector<LiveDevice*>;

/// The plant's devices by kind, the most numerous first.
std::vector<LiveDevices> devicesByKind(const Plant& plant);
/// "Pan-Globe P900X temperature controller"
QString kindTitle(const Catalog& catalog);

/// Stages one typed value on all of the devices as one step of Undo, or on none. It means what it does on
/// `source`.
Status stageOnEach(const LiveDevice& source, const LiveDevices& devices, const Point& point,
                   const std::string& typed);

/// For those of the devices that have staged edits.
std::vector<DeviceJob> stagedJobs(const LiveDevices& devices);

struct CopyOutcome {
    int changes = 0;
    int devices = 0;
    std::vector<Error> leftOut;
    /// By name, those that could not be read or take no edits. Nothing is staged on them.
    std::vector<std::pair<QString, Error>> failures;
};

/// Reads the points on all sides, and stages on each target what differs from the source, as one step of
/// Undo. The source's staged values count as its own. It is cancelled with `context`.
void copyBetween(QObject* context, LiveDevice& source, const LiveDevices& targets, const Points& points,
                 Picked picked, const std::function<void(int percent)>& progressed,
                 const std::function<void(const CopyOutcome&)>& done);

}  // namespace panelside
