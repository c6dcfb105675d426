#pragma once

#include <string_view>

namespace panelside {

/// Whether a name from a vendor's list reads like a unit, a baud rate, a network address or a serial number.
/// Such a list does not mark these as a profile does, so the name is all there is to go by.
bool readsLikeLinkSetting(std::string_view name);

}  // namespace panelside
