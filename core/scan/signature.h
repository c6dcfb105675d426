#pragma once

#include "core/profiles/profile.h"

namespace panelside {

class Catalog;
struct DeviceConfig;
struct Line;
struct Reading;

/// The point must read as a valid value: one of its choices, a printable text, a number within limits.
struct SignatureCheck {
    std::string point;
    std::optional<double> min;
    std::optional<double> max;

    bool isMetBy(const Reading& reading) const;
};

/// A profile's "signature": the reads by which a scan knows the device. Empty if it has none.
Result<std::vector<SignatureCheck>> readSignature(const Profile& profile);

/// What to ask a device of this type that may be silent on register 0, since it lacks it:
/// the first read of its signature.
std::optional<modbus::Range> ownProbeOf(const Catalog& catalog);

/// Whether the device answers as one of this type would.
bool matchesSignature(Line& line, const DeviceConfig& device);

}  // namespace panelside
