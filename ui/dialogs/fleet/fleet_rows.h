#pragma once

#include <QString>

#include "ui/session/fleet/fleet_write.h"

class QTreeWidgetItem;

namespace panelside {

/// The device's column comes first, and PlanModel's follow.
inline constexpr int kFleetResultColumn = 4;

/// Why a device has no plan. An open question is answered in the window, not by the name of its setting.
QString whyUnplanned(const Error& error);

/// A device's row in the review, with a row under it for each step. A single step stands in the device's own.
void fillFleetRow(QTreeWidgetItem& item, const FleetWrite::Entry& entry);

}  // namespace panelside
