#include "ui/session/trends/pen_info.h"

#include "ui/text/display.h"
#include "ui/text/point_names.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {

QString PenInfo::valueText(std::optional<double> value) const {
    if (value && isBit()) {
        return Display::value(*point, *value != 0);
    }
    if (value && point) {
        for (const Choice& choice : point->choices) {
            if (static_cast<double>(choice.code) == *value) {
                return Display::value(*point, choice.key);
            }
        }
    }
    return trendValueText(value, decimals, unit);
}

QString PenInfo::meanText(double mean) const {
    return isBit() ? QCoreApplication::translate("TrendFigures", "%1 % on").arg(mean * 100, 0, 'f', 1)
                   : trendValueText(mean, decimals < 0 ? -1 : decimals + 1, unit);
}

AxisScale PenInfo::scale() const {
    AxisScale scale = point ? scaleFor(*point) : AxisScale();
    scale.fixed = config.axis ? config.axis : scale.fixed;
    return scale;
}

bool isTrendable(const Point& point) {
    return point.readable && (isNumeric(point.type) || point.type == ValueType::Bit);
}

std::vector<PenInfo> describePens(const TrendPage& page,
                                  const std::function<const Catalog*(int)>& catalogOf) {
    const bool ofOneDevice = page.device != 0 && std::ranges::all_of(page.pens, [&](const PenConfig& pen) {
                                 return pen.device == page.device;
                             });
    std::vector<PenInfo> pens;
    for (const PenConfig& config : page.pens) {
        const Catalog* catalog = catalogOf(config.device);
        PenInfo pen{config, catalog != nullptr ? catalog->find(config.point).value_or(nullptr) : nullptr,
                    PointNames::fromName(config.point)};
        if (pen.point) {
            const bool hasFixedStep = !isFloat(pen.point->type) && pen.point->scaleExponent.empty();
            pen.name = Display::title(*pen.point);
            pen.unit = pen.point->isDuration ? "ms" : Display::unit(*pen.point);
            pen.decimals =
                hasFixedStep ? std::max(pen.point->scale.places(), pen.point->offset.places()) : -1;
        }
        if (catalog != nullptr && !ofOneDevice) {
            pen.name = QString::fromStdString(catalog->config().name) + " · " + pen.name;
        }
        pens.push_back(std::move(pen));
    }
    return pens;
}

}  // namespace panelside
