#pragma once

#include "core/drivers/catalog.h"
#include "core/drivers/plan.h"

// For leaving out of a plan what the device holds already.
namespace panelside {

/// Whether the reading proves that the edit is in force. One that rests on an open question does not.
bool isInForce(const Catalog& catalog, const Edit& edit, const Reading& reading);

/// Whether a step changes what the point means, as an exponent or an alarm's mode does. Its value is then
/// due, though it is in force now.
bool altersMeaningOf(const Plan& plan, const Point& point);

}  // namespace panelside
