#pragma once

#include "core/project/project.h"
#include "core/trends/trend_settings.h"

namespace panelside {

/// The trend pages that the window shows, each named by its title, for a project that is not running.
std::vector<TrendPage> trendPagesOf(const Project& project);
/// The trend page that the window shows under this title, for a project that is not running.
Result<TrendPage> trendPageNamed(const Project& project, const std::string& name);

}  // namespace panelside
