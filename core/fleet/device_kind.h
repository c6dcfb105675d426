#pragma once

#include "core/drivers/catalog.h"

namespace panelside {

/// Devices of one kind have the same parameters: a built-in type, or one register list.
struct DeviceKind {
    std::string type;
    /// The name of the user's register list. Empty for a built-in type.
    std::string list;

    bool operator==(const DeviceKind&) const = default;
};

DeviceKind kindOf(const Catalog& catalog);

/// The rows of a grid of these devices: what any of them lists, less unlabelled banks of plain memory.
Points pointsSideBySide(const std::vector<CatalogPtr>& devices);

/// Whether devices that are set up alike agree on it. Measurements, outputs and addresses differ by nature.
bool isExpectedAlike(const Catalog& catalog, const Point& point);

/// Marks each value that is not the commonest one; all of them if no value is commoner than every other.
/// A device that gave no value is neither counted nor marked.
std::vector<bool> oddOnesOut(const std::vector<std::optional<Value>>& values);

}  // namespace panelside
