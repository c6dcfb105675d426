#pragma once

#include "core/base/progress.h"
#include "core/drivers/catalog.h"

namespace panelside {

class Driver;

/// What one device held at one time, whether just read or loaded from a file.
struct DeviceBackup {
    CatalogPtr catalog;
    std::string endpoint;
    UtcTime time;
    /// The settings that the engineer gave or the device proved.
    Settings answers;
    /// The defaults that stood in for open questions.
    Settings assumed;
    /// One for each point that was asked for, read or not.
    Readings readings;
    /// Why the device may hold points that are not among them.
    std::vector<Error> gaps;
    /// Holds only what a restore was about to overwrite.
    bool isExcerpt = false;

    const std::string& name() const { return catalog->config().name; }
    /// Null if there is none.
    const Reading* find(std::string_view point) const;
    /// Whether the device was moving this setting by itself, so that its value was only a momentary one.
    bool isMomentary(const Point& point) const;
    /// A warning for each such setting.
    std::vector<Error> momentaryValues() const;
    Readings missing() const;
    /// Why it is incomplete, if it is.
    std::optional<Error> firstFailure() const;
    bool isComplete() const { return !firstFailure(); }
    /// The first sign that the device was not reached, if there is one.
    std::optional<Error> linkFailure() const;
    /// Why it holds no value at all, if so.
    std::optional<Error> totalFailure() const;
};

struct Backup {
    std::string site;
    std::string engineer;
    std::vector<DeviceBackup> devices;

    bool isComplete() const;
};

/// Registers that are no valid value are held all the same, and can be copied.
inline bool isHeld(const Reading& reading) {
    return reading.good() || !reading.raw.empty();
}

/// Whether the name is that of a block, such as "B2", whose points the device can list.
bool namesBlock(const Catalog& catalog, const std::string& name);
/// "B2" for "B2.G1.time".
std::string ownerOf(const Point& point);

/// The listed points that a backup covers: identity, settings, and what the site has named.
Points pointsToBackUp(const Catalog& catalog);

/// Only reads. What cannot be read is recorded as missing; only a cancel or an empty list fails.
Result<DeviceBackup> takeBackup(Driver& driver, const Points& extra = {}, const Progress& progress = {});
/// As takeBackup, but an extra point that the device should have listed, and did not, is not asked for.
Result<DeviceBackup> takeCounterpart(Driver& driver, const Points& extra, const Progress& progress = {});
/// A backup of just these points.
Result<DeviceBackup> takeExcerpt(Driver& driver, const Points& points, const Progress& progress = {});

/// One file's worth, without the devices that have nothing to back up. Fails if a job did, or if nothing at
/// all was read.
Result<Backup> gatherBackup(Backup header, const std::vector<Result<DeviceBackup>>& devices);

}  // namespace panelside
