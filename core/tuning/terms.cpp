#include "core/tuning/terms.h"

#include <cmath>

#include "core/tuning/errors.h"

namespace panelside::tuning {
namespace {

/// From gain to P, and just as well back.
double flipProportional(double number, const TermUnits& units) {
    if (units.proportional == TermUnits::Proportional::Gain) {
        return number;
    }
    const double band = units.fullOutput / number;
    return units.proportional == TermUnits::Proportional::Band ? band : 100 * band / units.span;
}

double secondsInIntegral(const TermUnits& units) {
    return units.integral == TermUnits::Integral::Minutes ? 60 : 1;
}

double secondsInDerivative(const TermUnits& units) {
    return units.derivative == TermUnits::Derivative::Minutes ? 60 : 1;
}

bool countsRepeats(const TermUnits& units) {
    return units.integral == TermUnits::Integral::RepeatsPerMinute;
}

}  // namespace

Terms termsFor(const PidSettings& pid, const TermUnits& units) {
    return {flipProportional(std::abs(pid.kc), units),
            countsRepeats(units) && pid.ti > 0 ? 60 / pid.ti : pid.ti / secondsInIntegral(units),
            pid.td / secondsInDerivative(units)};
}

std::optional<PidSettings> settingsOf(const Terms& terms, const TermUnits& units, double processGain) {
    if (terms.p <= 0 || terms.i < 0 || terms.d < 0) {
        return std::nullopt;
    }
    return PidSettings{
        std::copysign(flipProportional(terms.p, units), processGain),
        countsRepeats(units) && terms.i > 0 ? 60 / terms.i : terms.i * secondsInIntegral(units),
        terms.d * secondsInDerivative(units)};
}

Decimal nearestValue(const Point& point, double number) {
    if (isFloat(point.type)) {
        return Decimal::parse(figureText(number, 4)).value_or(Decimal());
    }
    const double steps = std::clamp((number - point.offset.toDouble()) / point.scale.toDouble(), -1e12, 1e12);
    return Decimal(std::llround(steps))
        .times(point.scale)
        .value_or(Decimal())
        .plus(point.offset)
        .value_or(Decimal());
}

Result<std::vector<Edit>> editsFor(const PidSettings& pid, const ControlLoop& loop, const Catalog& catalog) {
    constexpr double worstRounding = 0.15;
    if (loop.p.empty() || loop.i.empty()) {
        return fail(errc::kTermsUnnamed);
    }
    if (loop.d.empty() && pid.td > 0) {
        return fail(errc::kNoDerivativePoint);
    }
    if (!loop.units) {
        return fail(errc::kTermUnitsOpen);
    }
    const Terms terms = termsFor(pid, *loop.units);
    std::vector<Edit> edits;
    for (const auto& [name, wanted] :
         {std::pair(loop.p, terms.p), std::pair(loop.i, terms.i), std::pair(loop.d, terms.d)}) {
        if (name.empty()) {
            continue;
        }
        const auto point = catalog.find(name);
        if (!point) {
            return fail(point.error());
        }
        const Decimal value = nearestValue(**point, wanted);
        // Rounded to zero, P would mean on/off control, and I or D none.
        if (std::abs(value.toDouble() - wanted) > worstRounding * wanted) {
            return fail(errc::kTermTooFine, {{"point", name}, {"value", figureText(wanted)}});
        }
        if (const auto fits = catalog.check(**point, value.toString()); !fits) {
            return fail(fits.error());
        }
        edits.push_back({name, value.toString()});
    }
    return edits;
}

}  // namespace panelside::tuning
