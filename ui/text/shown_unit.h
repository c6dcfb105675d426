#pragma once

#include <QString>

#include "core/base/error.h"

namespace panelside {

struct Point;

/// What was typed over `shown` in the window. A bare number for a duration takes the unit shown, so "45" over
/// "30 s" is "45 s". Over "3 min 20 s", or over nothing, it is refused. Anything else stays as it is.
Result<QString> withShownUnit(const Point& point, const QString& typed, const QString& shown);

}  // namespace panelside
