#pragma once

#include <QImage>

#include "core/base/error.h"

namespace panelside {

/// A picture file as ReportSettings keeps it, scaled down to what a page's corner needs.
Result<std::string> loadLogo(const QString& path);
/// Null for none, or for a damaged one.
QImage logoImage(const std::string& kept);

}  // namespace panelside
