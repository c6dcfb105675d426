#include "core/tuning/control_loop.h"

#include <nlohmann/json.hpp>
#include <set>

#include "core/tuning/errors.h"

namespace panelside::tuning {
namespace {

constexpr std::pair<const char*, std::string ControlLoop::*> kLoopMembers[] = {
    {"pv", &ControlLoop::pv},     {"sv", &ControlLoop::sv},         {"mv", &ControlLoop::mv},
    {"mode", &ControlLoop::mode}, {"manual", &ControlLoop::manual}, {"p", &ControlLoop::p},
    {"i", &ControlLoop::i},       {"d", &ControlLoop::d},           {"low", &ControlLoop::low},
    {"high", &ControlLoop::high}};

TermUnits readTermUnits(const JsonView& view) {
    view.allowOnly({"p", "i", "d", "span", "fullOutput"});
    const auto size = [&](std::string_view key) {
        const auto given = view.find(key);
        if (given && !(given->number() > 0)) {
            given->reject();
        }
        return given ? given->number() : 100;
    };
    return {static_cast<TermUnits::Proportional>(view["p"].oneOf({"band", "percent-band", "gain"})),
            static_cast<TermUnits::Integral>(view["i"].oneOf({"seconds", "minutes", "repeats-per-minute"})),
            static_cast<TermUnits::Derivative>(view["d"].oneOf({"seconds", "minutes"})), size("span"),
            size("fullOutput")};
}

Json termUnitsJson(const TermUnits& units) {
    constexpr const char* forms[] = {"band", "percent-band", "gain"};
    constexpr const char* times[] = {"seconds", "minutes", "repeats-per-minute"};
    return {{"p", forms[static_cast<int>(units.proportional)]},
            {"i", times[static_cast<int>(units.integral)]},
            {"d", times[static_cast<int>(units.derivative)]},
            {"span", units.span},
            {"fullOutput", units.fullOutput}};
}

ControlLoop readLoop(const JsonView& view) {
    view.allowOnly({"pv", "sv", "mv", "mode", "manual", "p", "i", "d", "low", "high", "busy", "units"});
    ControlLoop loop{view["pv"].text(), view["sv"].text(), view["mv"].text()};
    for (const auto& [key, member] : kLoopMembers) {
        loop.*member = view.textOr(key);
    }
    for (const auto& [point, value] : view.membersOf("busy")) {
        loop.busy.push_back({point, value.literal()});
    }
    if (const auto units = view.find("units")) {
        loop.units = readTermUnits(*units);
    }
    return loop;
}

}  // namespace

Result<ControlLoops> parseLoops(std::string_view section) {
    return section.empty() ? ControlLoops() : readJson(parseJson(section), [](const JsonView& view) {
        ControlLoops loops;
        for (const auto& [key, item] : view.members()) {
            const auto id = parseInteger(key, 1, INT32_MAX);
            if (!id) {
                item.reject();
            }
            loops[static_cast<int>(*id)] = readLoop(item);
        }
        return loops;
    });
}

std::string loopsJson(const ControlLoops& loops) {
    Json all = Json::object();
    for (const auto& [id, loop] : loops) {
        Json& item = all[std::to_string(id)];
        for (const auto& [key, member] : kLoopMembers) {
            if (!(loop.*member).empty()) {
                item[key] = loop.*member;
            }
        }
        for (const Requirement& state : loop.busy) {
            item["busy"][state.point] = state.value;
        }
        if (loop.units) {
            item["units"] = termUnitsJson(*loop.units);
        }
    }
    return loops.empty() ? std::string() : all.dump();
}

Result<std::optional<ControlLoop>> profileLoop(const Profile& profile) {
    if (!profile.document) {
        return std::nullopt;
    }
    return readJson(profile.document, [](const JsonView& root) {
        const auto loop = root.find("loop");
        return loop ? std::optional(readLoop(*loop)) : std::nullopt;
    });
}

bool holdsPlainNumber(const Point& point) {
    return point.readable && !point.clearsOnRead && isNumeric(point.type) && point.choices.empty();
}

Status checkLoop(const ControlLoop& loop, const Catalog& catalog) {
    if (loop.pv.empty() || loop.sv.empty() || loop.mv.empty()) {
        return fail(errc::kLoopUnnamed);
    }
    std::set<std::string> taken;
    for (const auto& [key, member] : kLoopMembers) {
        if (member == &ControlLoop::manual || (loop.*member).empty()) {
            continue;
        }
        const auto found = catalog.find(loop.*member);
        if (!found) {
            return fail(found.error());
        }
        const Point& point = **found;
        if (!taken.insert(point.name).second) {
            return fail(errc::kLoopPointTwice, {{"point", point.name}});
        }
        if (member == &ControlLoop::mode) {
            if (!point.readable || !point.writable || loop.manual.empty()) {
                return fail(errc::kModeUnnamed);
            }
            if (const auto manual = catalog.check(point, loop.manual); !manual) {
                return fail(manual.error());
            }
            continue;
        }
        const bool isTerm =
            member == &ControlLoop::p || member == &ControlLoop::i || member == &ControlLoop::d;
        if (!holdsPlainNumber(point) || (isTerm && (!point.writable || point.isDuration))) {
            return fail(errc::kLoopPointUnfit, {{"point", point.name}});
        }
    }
    return {};
}

}  // namespace panelside::tuning
