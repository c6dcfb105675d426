#pragma once

#include "core/drivers/catalog.h"
#include "core/drivers/driven_settings.h"

namespace panelside::p900x {

/// An alarm's level is x10, except while its mode is this.
inline constexpr int kUnscaledAlarmMode = 7;

/// "ALD1" for AL1; empty for a point that is no alarm level.
std::string alarmModeOf(const Point& point);
/// The alarm level as it is under this mode.
PointPtr alarmUnder(const PointPtr& alarm, int mode);

class P900xCatalog : public Catalog, public DrivenSettings {
public:
    using Catalog::Catalog;

    /// An alarm level passes if it fits either scale; the driver settles which.
    Result<Words> encode(const Point& point, const Value& value) const override;
    /// Values are given for single menus only, since a block's layout is not known here.
    Readings interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const override;
    std::optional<Requirement> drivenWhile(const Point& point) const override;
};

}  // namespace panelside::p900x
