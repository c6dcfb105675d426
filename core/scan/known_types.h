#pragma once

#include "core/scan/scan.h"

namespace panelside {

/// What a scan knows of device types: how to draw an answer from each, and how to tell them apart.
class KnownTypes {
public:
    /// Users' own types are tried before the built-in ones.
    explicit KnownTypes(std::vector<DeviceConfig> ownTypes);

    /// The longest pause between frames that any type needs.
    Duration gapOn(const LinkConfig& link) const;
    /// Some devices are silent on an address that they lack, so more than one is tried. A type's own is tried
    /// only where the factory leaves that type, since each read costs a time-out at every absent unit.
    std::vector<modbus::Range> readsFor(const LinkConfig& link, int unit) const;
    /// Finds the type of a unit that has answered, by reading only.
    FoundDevice recognise(modbus::Client& client, const LinkConfig& link, int unit,
                          const std::function<bool()>& goesOn);

private:
    SelfDescription describeItself(modbus::Client& client, const LinkConfig& link,
                                   const DeviceConfig& device) const;

    std::vector<DeviceConfig> types_;
    std::ptrdiff_t ownCount_;
    /// With the link that the type comes with.
    std::vector<std::pair<LinkConfig, modbus::Range>> ownProbes_;
    Duration frameGap_{};
};

}  // namespace panelside
