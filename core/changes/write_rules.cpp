#include "core/changes/write_rules.h"

#include "core/changes/errors.h"
#include "core/drivers/errors.h"
#include "core/drivers/point_access.h"
#include "core/drivers/present_exponent.h"
#include "core/points/codec.h"
#include "core/points/errors.h"
#include "core/points/scale_exponent.h"

namespace panelside {
namespace {

Status checkValueUnder(Driver& driver, const Point& point, const modbus::Range& range, WordView values) {
    if (!isCovered(point, range, std::ssize(values) == 2 * range.count)) {
        const bool hasRules = point.alone || point.min || point.max || !point.choices.empty();
        return hasRules ? fail(errc::kPartialWrite, {{"point", point.name}}) : Status();
    }
    for (const Dependence& dependence : point.dependsOn) {
        if (!driver.isAnswered(dependence.setting)) {
            return {};  // It is not yet known that this point's limits apply here.
        }
    }
    const Catalog& catalog = driver.catalog();
    if (!point.scaleExponent.empty()) {
        return readExponent(driver, point)
            .and_then([&](int exponent) { return underExponent(point, exponent); })
            .and_then([&](const Point& fixed) { return checkValueUnder(driver, fixed, range, values); });
    }
    const auto value = catalog.decode(point, extractRaw(point, values, range.address));
    if (!value && value.error().is(errc::kNoValue) && (point.min || point.max)) {
        return fail(errc::kMeansNoValue, {{"point", point.name}, {"value", value.error().fact("code")}});
    }
    if (!value) {
        return point.alone ? fail(errc::kPartialWrite, {{"point", point.name}}) : Status();
    }
    return catalog.encode(point, *value).map([](const Words&) {});
}

}  // namespace

Result<InheritedRules> rulesUnder(Driver& driver, OpenQuestions& questions, const modbus::Range& range,
                                  WordView values) {
    InheritedRules rules;
    const Points points = driver.catalog().pointsAt(range);
    for (const PointPtr& point : points) {
        // A read-only flag may share its register with bits that are meant to be written.
        const bool sharesRegister =
            point->field && std::any_of(points.begin(), points.end(), [&](const PointPtr& other) {
                return other->writable && other->where == point->where;
            });
        if (!point->writable && !sharesRegister) {
            return fail(errc::kReadOnlyPoint, {{"point", point->name}});
        }
        if (const auto fits = checkValueUnder(driver, *point, range, values); !fits) {
            return fail(fits.error());
        }
    }
    const Points possible = questions.possiblyAt(range);
    rules.cautions = cautionsOf(possible);
    for (const PointPtr& point : possible) {
        if (point->requirement) {
            rules.requirements.push_back(*point->requirement);
        }
        rules.changesLink = rules.changesLink || point->kind == PointKind::Link;
    }
    return rules;
}

std::vector<Error> cautionsOf(const Points& points) {
    std::vector<Error> cautions;
    std::set<std::string_view> told;
    for (const PointPtr& point : points) {
        if (!point->caution.empty() && told.insert(point->caution.en).second) {
            cautions.push_back({errc::kCautionUnder,
                                {{"point", point->name},
                                 {"caution", point->caution.en},
                                 {"caution.zh", point->caution.zh}}});
        }
    }
    return cautions;
}

bool isTakenForBroadcast(const Catalog& catalog, int unit) {
    return unit == 0 && catalog.profile().quirks.answersAsUnitZero;
}

bool isUnlockCode(const Catalog& catalog, const Requirement& requirement) {
    const auto point = catalog.find(requirement.point);
    return point && !(*point)->readable;
}

Result<bool> isMet(Driver& driver, const Requirement& requirement) {
    const auto point = driver.catalog().find(requirement.point);
    const auto wanted =
        point.and_then([&](const PointPtr& p) { return driver.catalog().parse(*p, requirement.value); });
    return wanted.and_then([&](const Value& value) {
        return driver.readValue(requirement.point).map([&](const Value& now) { return now == value; });
    });
}

std::vector<Fact> factsOf(const Catalog& catalog, const Requirement& requirement, std::string_view needer) {
    std::vector<Fact> facts = {
        {"point", needer}, {"required", requirement.point}, {"value", requirement.value}};
    if (const auto point = catalog.find(requirement.point)) {
        if (const Choice* choice = choiceOf(**point, requirement.value)) {
            facts.emplace_back("value.zh", choice->label.zh);
        }
    }
    return facts;
}

Status checkRequirements(Driver& driver, std::string_view point,
                         const std::vector<Requirement>& requirements) {
    for (const Requirement& requirement : requirements) {
        const auto met = isUnlockCode(driver.catalog(), requirement) ? true : isMet(driver, requirement);
        if (!met) {
            return fail(Error(errc::kCheckFailed, {{"point", requirement.point}}).because(met.error()));
        }
        if (!*met) {
            return fail(errc::kInterlock, factsOf(driver.catalog(), requirement, point));
        }
    }
    return {};
}

}  // namespace panelside
