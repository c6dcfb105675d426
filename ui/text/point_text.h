#pragma once

#include <QString>

#include "core/drivers/catalog.h"

namespace panelside {

/// The named bits that are set in a status word: "Running, Leak".
QString flagsText(const Point& point, const Value& value);
/// The label, and for a user's own list the remark too, since an import puts the vendor's text there.
QString descriptionOf(const Catalog& catalog, const Point& point);

}  // namespace panelside
