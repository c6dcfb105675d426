#pragma once

#include "core/drivers/catalog.h"

namespace panelside::generic {

/// "hr:10-19, coil:7"
std::optional<std::vector<modbus::Range>> parseRanges(std::string_view text);
/// What a profile cannot check of these settings: the spelling of "unreadable".
Status checkSettings(const Settings& settings);

/// A plain device, whose limits the engineer can narrow by the settings of generic.json.
class GenericCatalog : public Catalog {
public:
    using Catalog::Catalog;

    ReadLimits readLimits() const override;
    bool supports(std::uint8_t functionCode) const override;

private:
    std::string writeFunction_ = setting("write-function");
};

}  // namespace panelside::generic
