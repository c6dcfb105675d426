#pragma once

#include "core/drivers/catalog.h"

namespace panelside {

inline constexpr const char* kOverviewSection = "overview";
inline constexpr std::size_t kMostMainValues = 3;

/// By device, the points that the engineer has put on its tile.
using MainValueChoices = std::map<int, std::vector<std::string>>;

/// The project's section. No text gives none.
Result<MainValueChoices> parseMainValues(std::string_view json);
std::string mainValuesJson(const MainValueChoices& choices);

/// The profile's "main".
Result<std::vector<std::string>> profileMainValues(const Profile& profile);

/// Whether it can be polled without harm, and is a number or a state.
bool canBeMainValue(const Point& point);
/// Whether it is a quantity, and not a bit or a code.
bool isQuantity(const Point& point);

/// The engineer's choice. Without one, the profile's main values or else its trend, and then the points that
/// the engineer has labelled. Failing all that, the first points. Measured quantities go first.
Points mainValuesOf(const Catalog& device, const MainValueChoices& choices);

}  // namespace panelside
