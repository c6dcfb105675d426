#include "core/monitor/advice.h"

#include "core/monitor/errors.h"

namespace panelside {
namespace {

/// Less than this is an accident and no pattern.
constexpr int kFewest = 3;
constexpr int kSteadyPercent = 2;
constexpr double kSaturatedLoad = 0.85;

int percentOf(int count, const Tally& tally) {
    return std::min(100, 100 * count / std::max(1, tally.requests));
}

bool isSteady(int count, const Tally& tally) {
    return count >= kFewest && percentOf(count, tally) >= kSteadyPercent;
}

bool isSilent(const Tally& tally) {
    return tally.timeouts >= kFewest && tally.replies + tally.damaged + tally.late + tally.doubtful == 0;
}

/// Bad checksums from one unit, on a line that is clean for the others, point at that unit.
bool isGarbledAlone(const Tally& unit, const Tally& total) {
    const int otherDamage = total.damaged - unit.damaged;
    return isSteady(unit.damaged, unit) && total.replies - unit.replies >= kFewest &&
           otherDamage * 10 < unit.damaged;
}

std::optional<Error> lineFault(const LinkConfig& link, const LinkHealth& health) {
    const Tally& total = health.total;
    const bool hasWires = link.medium == LinkConfig::Medium::Serial;
    if (health.outage) {
        return health.outage;
    }
    if (isSilent(total)) {
        return hasWires ? errc::kAdviceLineSilent : errc::kAdviceServerSilent;
    }
    if (total.damaged >= kFewest && total.replies == 0) {
        return hasWires ? errc::kAdviceGarbled : errc::kAdviceWrongFraming;
    }
    const auto isToBlame = [&](const auto& unit) { return isGarbledAlone(unit.second, total); };
    if (isSteady(total.damaged, total) && std::none_of(health.units.begin(), health.units.end(), isToBlame)) {
        return Error(errc::kAdviceNoisy, {{"percent", percentOf(total.damaged, total)}});
    }
    return std::nullopt;
}

std::optional<Error> unitFault(const LinkConfig& link, int unit, const Tally& own, const Tally& total) {
    const auto finding = [&](ErrorCode code, int count) {
        return Error(code, {{"unit", unit}, {"percent", percentOf(count, own)}});
    };
    if (isSilent(own)) {
        return isSilent(total) ? std::nullopt : std::optional(finding(errc::kAdviceUnitSilent, own.timeouts));
    }
    if (isGarbledAlone(own, total)) {
        return finding(errc::kAdviceUnitGarbled, own.damaged);
    }
    const bool missesTimeout =
        own.timeouts > 0 && (own.late > 0 || (own.doubtful > 0 && own.timeouts > own.replies));
    const bool isSlow =
        missesTimeout || own.longestRoundTrip > std::chrono::milliseconds(link.timeoutMs) * 8 / 10;
    // The time-out and the pace are the other master's, on a link that only listens.
    if (isSlow && !link.listenOnly) {
        return Error(errc::kAdviceSlow,
                     {{"unit", unit}, {"timeout", link.timeoutMs}, {"suggested", 2 * link.timeoutMs}});
    }
    const std::pair<ErrorCode, int> patterns[] = {{errc::kAdviceGateway, own.gatewayFailures},
                                                  {errc::kAdviceDropouts, own.timeouts},
                                                  {errc::kAdviceBusy, own.busyReplies},
                                                  {errc::kAdviceRefusals, own.refusals}};
    for (const auto& [code, count] : patterns) {
        if (isSteady(count, own)) {
            return finding(code, count);
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Error> unitNeedsPause(const LinkConfig& link, const LinkHealth& health, int unit) {
    constexpr int suggestedPauseMs = 350;
    const Tally own = health.units.contains(unit) ? health.units.at(unit) : Tally();
    const auto isMostOf = [&](int count) { return 5 * own.hurriedTimeouts >= 4 * count; };
    // A late reply or a silent address also costs the repeats, which are in no hurry.
    if (link.listenOnly || own.hurriedTimeouts < kFewest || own.late + own.doubtful > 0 ||
        !isMostOf(own.hurried) || !isMostOf(own.timeouts)) {
        return std::nullopt;
    }
    return Error(errc::kAdviceNeedsPause, {{"unit", unit}, {"suggested", suggestedPauseMs}});
}

std::vector<Advice> adviseOn(const LinkConfig& link, const LinkHealth& health) {
    const Tally& total = health.total;
    std::vector<Advice> advice;
    const auto say = [&](bool applies, Error finding) {
        if (applies) {
            advice.push_back({std::nullopt, std::move(finding)});
        }
    };
    if (auto fault = lineFault(link, health)) {
        say(true, std::move(*fault));
    }
    say(!health.outage && total.linkFailures >= kFewest && total.replies > 0, errc::kAdviceDisconnects);
    say(!link.listenOnly && total.strayFrames + total.mismatched >= kFewest, errc::kAdviceOtherMaster);
    say(total.echoes > 0 && !link.echo, errc::kAdviceEcho);
    const double load = health.load(total);
    say(!link.listenOnly && load > kSaturatedLoad && total.timeouts + total.damaged < kFewest &&
            health.span > std::chrono::seconds(10),
        Error(errc::kAdviceSaturated, {{"percent", static_cast<int>(100 * load)}}));
    for (const auto& [unit, tally] : health.units) {
        if (auto pause = unitNeedsPause(link, health, unit)) {
            advice.push_back({unit, std::move(*pause)});
        } else if (auto fault = unitFault(link, unit, tally, total)) {
            advice.push_back({unit, std::move(*fault)});
        }
    }
    return advice;
}

}  // namespace panelside
