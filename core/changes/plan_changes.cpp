#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "core/changes/exponent_rules.h"
#include "core/changes/write_rules.h"
#include "core/drivers/errors.h"
#include "core/drivers/timed_write.h"
#include "core/drivers/write_policy.h"
#include "core/points/errors.h"

namespace panelside {
namespace {

Result<Step> encodeEdit(Driver& driver, const Edit& edit, const std::vector<Edit>& others = {}) {
    const Catalog& catalog = driver.catalog();
    const auto found = catalog.find(edit.point);
    if (!found) {
        return fail(found.error());
    }
    const Point& point = **found;
    if (!point.writable) {
        return fail(errc::kReadOnlyPoint, {{"point", point.name}});
    }
    Step step{.point = *found, .isRawCopy = edit.raw.has_value()};
    if (!point.scaleExponent.empty()) {
        return encodeUnderComingExponent(driver, point, edit, others).and_then([&](const Words& raw) {
            step.raw = raw;
            return catalog.decode(point, raw).map([&](const Value& value) {
                step.value = value;
                return step;
            });
        });
    }
    if (edit.raw) {
        step.raw = *edit.raw;
        const auto value = catalog.decode(point, step.raw);
        const bool fits = point.field ? step.raw.size() == 1 && step.raw[0] >> point.field->width == 0
                                      : std::ssize(step.raw) == point.wordCount();
        if (!value && (!fits || !point.space.empty())) {
            return fail(errc::kNotANumber, {{"point", point.name}, {"value", toHex(toBytes(step.raw))}});
        }
        step.value = value ? std::optional(*value) : std::nullopt;
        return step;
    }
    if (meansNow(point, edit.text)) {
        step.zone = zoneOf(edit);
        return stampStep(catalog, step, driver.bus().clock().utcNow()).map([&] { return step; });
    }
    const auto value = catalog.parse(point, edit.text);
    const auto raw = value.and_then([&](const Value& parsed) { return catalog.encode(point, parsed); });
    if (!raw) {
        return fail(raw.error());
    }
    step.raw = *raw;
    // Decoding gives a number the point's own decimals: "100" becomes "100.0".
    const auto shown = catalog.decode(point, step.raw);
    step.value = shown && *shown == *value ? *shown : *value;
    return step;
}

bool hasOpenAddress(const Driver& driver, const Point& point) {
    return std::any_of(point.dependsOn.begin(), point.dependsOn.end(),
                       [&](const Dependence& d) { return d.movesAddress && !driver.isAnswered(d.setting); });
}

/// A raw point keeps the rules of whatever lies under it.
Status inheritRules(Driver& driver, OpenQuestions& questions, Step& step) {
    const modbus::Range range = step.point->where;
    const auto rules = rulesUnder(driver, questions, range, step.raw);
    if (!rules) {
        return fail(rules.error());
    }
    const Points under = driver.catalog().pointsAt(range);
    if (under.size() == 1 && under[0]->where == range && !hasOpenAddress(driver, *under[0])) {
        const PointPtr& known = under[0];
        const bool fillsRegister =
            !known->field || (known->field->shift == 0 && step.raw[0] >> known->field->width == 0);
        const auto value = driver.catalog().decode(*known, step.raw);
        // Such a variable's write would keep the bytes beside it, which the raw point means to set.
        const bool hasNeighbours = known->siteDefined && (known->field || known->type == ValueType::String);
        if (fillsRegister && value && !hasNeighbours) {
            step = {.point = known, .value = *value, .raw = step.raw, .isRawCopy = true};
            return {};
        }
    }
    step.requirements = rules->requirements;
    step.warnings = rules->cautions;
    if (rules->changesLink) {
        step.consent = Error(errc::kLinkSetting, {{"point", step.point->name}});
    }
    return {};
}

/// Whatever would stop the step and can be known now, so that nothing before it is written in vain.
Status checkStep(Driver& driver, OpenQuestions& questions, Step& step) {
    if (const auto inherited = step.point->isRaw ? inheritRules(driver, questions, step) : Status();
        !inherited) {
        return inherited;
    }
    const Point& point = *step.point;
    if (point.requirement) {
        step.requirements.push_back(*point.requirement);
    }
    if (point.kind == PointKind::Link) {
        step.consent = Error(errc::kLinkSetting, {{"point", point.name}});
    }
    const Choice* choice = step.value ? choiceOf(point, *step.value) : nullptr;
    step.readsBack = point.readable && (choice == nullptr || choice->readsBack);
    if (!step.readsBack) {
        step.warnings.push_back({errc::kNoReadBack, {{"point", point.name}}});
    }
    if (const auto settled = questions.check(step); !settled) {
        return settled;
    }
    if (!point.space.empty()) {
        return {};
    }
    Bus& bus = driver.bus();
    return bus.writePdu(point.where, Words(point.where.count)).and_then([&](modbus::Pdu pdu) {
        return bus.permits(bus.request(std::move(pdu), modbus::Effect::Write));
    });
}

Result<std::vector<Step>> checkedSteps(Driver& driver, const std::vector<Edit>& edits) {
    std::vector<Step> steps;
    for (const Edit& edit : edits) {
        auto step = encodeEdit(driver, edit, edits);
        if (!step) {
            return fail(step.error());
        }
        for (const Step& earlier : steps) {
            if (sameName(earlier.point->name, step->point->name) ||
                driver.catalog().overlap(*earlier.point, *step->point)) {
                return fail(errc::kChangedTwice,
                            {{"point", earlier.point->name}, {"other", step->point->name}});
            }
        }
        steps.push_back(std::move(*step));
    }
    OpenQuestions questions(driver.catalog(), driver.provenAnswers());
    for (Step& step : steps) {
        if (const auto checked = checkStep(driver, questions, step); !checked) {
            return fail(checked.error());
        }
    }
    return steps;
}

Status readOldValues(Driver& driver, std::vector<Step>& steps, const Progress& progress) {
    Points points;
    for (const Step& step : steps) {
        points.push_back(step.point);
    }
    const Readings readings = driver.read(points, progress);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Reading& before = steps[i].before = readings[i];
        if (before.good() || !points[i]->readable) {
            continue;
        }
        if (before.raw.empty() && !modbus::isRefusal(*before.error)) {
            return fail(*before.error);
        }
        steps[i].warnings.push_back(
            Error(errc::kOldValueUnknown, {{"point", points[i]->name}}).because(*before.error));
    }
    return {};
}

/// Puts the required value in force before the first step that needs it, and any other value after the last.
Status arrangeFor(Driver& driver, std::vector<Step>& steps, const Requirement& requirement,
                  const std::string& needer) {
    auto enabling = encodeEdit(driver, {requirement.point, requirement.value});
    if (!enabling) {
        return fail(enabling.error());
    }
    const auto own = std::find_if(steps.begin(), steps.end(),
                                  [&](const Step& s) { return s.point->name == enabling->point->name; });
    if (own != steps.end() && own->raw == enabling->raw) {
        std::rotate(steps.begin(), own, own + 1);
        return {};
    }
    if (own != steps.end()) {
        const auto links = std::find_if(own + 1, steps.end(),
                                        [](const Step& s) { return s.point->kind == PointKind::Link; });
        std::rotate(own, own + 1, links);
    }
    enabling->before = driver.read(enabling->point);
    if (!enabling->before.good()) {
        return fail(*enabling->before.error);
    }
    if (enabling->before.raw == enabling->raw) {
        return {};
    }
    OpenQuestions questions(driver.catalog(), driver.provenAnswers());
    if (const auto checked = checkStep(driver, questions, *enabling); !checked) {
        return checked;
    }
    enabling->isPrerequisite = true;
    enabling->consent = Error(errc::kPrerequisite, factsOf(driver.catalog(), requirement, needer));
    steps.insert(steps.begin(), std::move(*enabling));
    return {};
}

Status addPrerequisites(Driver& driver, std::vector<Step>& steps) {
    std::map<std::string, std::pair<Requirement, std::string>, NameLess> needed;
    for (const Step& step : steps) {
        for (const Requirement& requirement : step.requirements) {
            if (isUnlockCode(driver.catalog(), requirement)) {
                continue;
            }
            const auto& [first, needer] =
                needed.try_emplace(requirement.point, requirement, step.point->name).first->second;
            if (!sameName(first.value, requirement.value)) {
                return fail(errc::kChangedTwice, {{"point", needer}, {"other", step.point->name}});
            }
        }
    }
    for (const auto& entry : needed) {
        if (const auto arranged = arrangeFor(driver, steps, entry.second.first, entry.second.second);
            !arranged) {
            return arranged;
        }
    }
    return {};
}

/// Nothing shows whether a device is unlocked, and some lock again at once, so each write gets its own code.
Status addUnlockCodes(Driver& driver, std::vector<Step>& steps) {
    OpenQuestions questions(driver.catalog(), driver.provenAnswers());
    std::vector<Step> all;
    for (Step& step : steps) {
        for (const Requirement& requirement : step.requirements) {
            if (!isUnlockCode(driver.catalog(), requirement)) {
                continue;
            }
            auto code = encodeEdit(driver, {requirement.point, requirement.value});
            if (auto checked = code ? checkStep(driver, questions, *code) : fail(code.error()); !checked) {
                return checked;
            }
            if (all.empty() || all.back().point->name != code->point->name || all.back().raw != code->raw) {
                code->before = driver.read(code->point);
                code->isPrerequisite = true;
                code->consent =
                    Error(errc::kPrerequisite, factsOf(driver.catalog(), requirement, step.point->name));
                all.push_back(std::move(*code));
            }
        }
        all.push_back(std::move(step));
    }
    steps = std::move(all);
    return {};
}

}  // namespace

Result<Plan> planChanges(Driver& driver, const std::vector<Edit>& edits, const Progress& progress) {
    if (driver.bus().line().policy.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    auto steps = checkedSteps(driver, edits);
    if (!steps) {
        return fail(steps.error());
    }
    Plan plan{.catalog = driver.sharedCatalog(), .steps = std::move(*steps)};
    if (!plan.steps.empty() && isTakenForBroadcast(driver.catalog(), driver.bus().unit())) {
        plan.warnings.emplace_back(errc::kWriteToUnitZero);
    }
    std::stable_sort(plan.steps.begin(), plan.steps.end(), [](const Step& a, const Step& b) {
        return std::pair(a.consent.has_value(), a.point->writeOrder) <
               std::pair(b.consent.has_value(), b.point->writeOrder);
    });
    putExponentsFirst(plan.steps);
    return readOldValues(driver, plan.steps, progress)
        .and_then([&] { return addPrerequisites(driver, plan.steps); })
        .and_then([&] { return addUnlockCodes(driver, plan.steps); })
        .and_then([&] { return driver.refine(plan); })
        .map([&] { return std::move(plan); });
}

}  // namespace panelside
