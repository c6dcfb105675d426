#include "core/backups/compare.h"

#include <array>

#include "core/backups/errors.h"
#include "core/changes/open_questions.h"
#include "core/points/meaning.h"

namespace panelside {
namespace {

bool isLivePoint(const Point& point) {
    const bool isSetUp = point.kind == PointKind::Setting || point.kind == PointKind::Link;
    return !isSetUp && !(point.siteDefined && point.writable);
}

Match matchOf(const Reading& left, const Reading* right) {
    const bool isDenied = right != nullptr && !isHeld(*right) && modbus::isRefusal(*right->error);
    if (isHeld(left) && (right == nullptr || isDenied)) {
        return Match::OnlyLeft;
    }
    if (!isHeld(left) || right == nullptr || !isHeld(*right)) {
        return Match::Unknown;
    }
    return left.raw == right->raw ? Match::Same : Match::Different;
}

/// A device may change an exponent and the digits together. Not so if a restore could change the exponent
/// alone.
bool holdsSameValue(const Catalog& target, const Reading& left, const Reading& right) {
    const auto holder = right.point->scaleExponent.empty()
                            ? nullptr
                            : target.find(right.point->scaleExponent).value_or(nullptr);
    return holder && !holder->writable && left.good() && left.value == right.value &&
           giveSameNumbers(*left.point, *right.point);
}

ComparedPoint compareOne(const Comparison& sides, OpenQuestions& questions, const Reading& left,
                         const Reading* right) {
    const Catalog& target = *sides.right.catalog;
    ComparedPoint row{.point = left.point,
                      .left = left,
                      .match = matchOf(left, right),
                      .isLive = isLivePoint(*left.point),
                      .rule = restoreRule(target, *target.find(left.point->name).value_or(left.point)),
                      .obstacle = obstacleToCopy(sides.left, left, target, sides.right.answers)};
    if (right != nullptr) {
        row.right = *right;
        const Status placed = row.match == Match::Different
                                  ? questions.check({.point = right->point, .isRawCopy = true})
                                  : Status();
        row.question = placed ? std::nullopt : std::optional(placed.error());
    }
    if (right != nullptr && row.match == Match::Different && holdsSameValue(target, left, *right)) {
        row.match = Match::Same;
    }
    if (sides.left.isMomentary(*left.point)) {
        row.rule = std::max(row.rule, RestoreRule::OnRequest);
    }
    if (!row.obstacle && (right == nullptr || !isHeld(*right))) {
        const Error absent(errc::kNotOnTarget, {{"point", left.point->name}});
        row.obstacle = right == nullptr ? absent : absent.because(*right->error);
    }
    if (row.match == Match::Same && row.obstacle &&
        (row.obstacle->is(errc::kWrongAssumption) ||
         (row.obstacle->is(errc::kOtherLayout) &&
          left.point->where.address != right->point->where.address))) {
        row.match = Match::Unknown;
    }
    return row;
}

std::vector<Error> noticesOn(const DeviceBackup& left, const DeviceBackup& right) {
    std::vector<Error> notices = left.momentaryValues();
    for (const std::string& name : left.catalog->profile().identity) {
        const Reading* saved = left.find(name);
        const Reading* found = right.find(name);
        if (saved != nullptr && found != nullptr && saved->good() && found->good() &&
            saved->raw != found->raw) {
            notices.push_back({errc::kOtherIdentity,
                               {{"point", name}, {"saved", saved->text()}, {"found", found->text()}}});
        }
    }
    for (const Error& driven : right.momentaryValues()) {
        const Reading* saved = left.find(driven.fact("point"));
        if (saved != nullptr && !left.isMomentary(*saved->point) &&
            saved->raw != right.find(saved->point->name)->raw) {
            notices.emplace_back(errc::kTargetIsDriven, driven.facts);
        }
    }
    std::vector<std::string> edited;
    for (const Reading& saved : left.readings) {
        const auto now = right.catalog->find(saved.point->name);
        if (!right.catalog->config().profile.empty() && now && !giveSameNumbers(*saved.point, **now)) {
            edited.push_back(saved.point->name);
        }
    }
    if (!edited.empty()) {
        notices.push_back({errc::kScaledOtherwise, {{"point", edited.front()}, {"count", edited.size()}}});
    }
    for (const DeviceBackup* side : {&left, &right}) {
        if (const auto cause = side->firstFailure()) {
            notices.push_back(Error(errc::kBackupIncomplete, {{"device", side->name()}}).because(*cause));
        }
    }
    return notices;
}

}  // namespace

std::string_view matchName(Match match) {
    constexpr auto names =
        std::to_array<std::string_view>({"same", "different", "unknown", "only-left", "only-right"});
    return names.at(static_cast<std::size_t>(match));
}

Result<Comparison> compareBackups(DeviceBackup left, DeviceBackup right) {
    if (const Status fits = checkSameKind(left, *right.catalog); !fits) {
        return fail(fits.error());
    }
    Comparison result{.left = std::move(left), .right = std::move(right)};
    result.notices = noticesOn(result.left, result.right);
    OpenQuestions questions(*result.right.catalog, result.right.answers);
    std::map<std::string_view, const Reading*, NameLess> unpaired;
    for (const Reading& reading : result.right.readings) {
        unpaired[reading.point->name] = &reading;
    }
    for (const Reading& reading : result.left.readings) {
        const auto other = unpaired.extract(reading.point->name);
        if (other || !result.right.isExcerpt) {
            result.rows.push_back(compareOne(result, questions, reading, other ? other.mapped() : nullptr));
        }
    }
    for (const Reading& reading : result.right.readings) {
        if (unpaired.contains(reading.point->name) && !result.left.isExcerpt) {
            result.rows.push_back({.point = reading.point,
                                   .right = reading,
                                   .match = isHeld(reading) ? Match::OnlyRight : Match::Unknown,
                                   .isLive = isLivePoint(*reading.point),
                                   .obstacle = Error(errc::kNotInBackup, {{"point", reading.point->name}})});
        }
    }
    return result;
}

Result<Comparison> compareWithDevice(DeviceBackup saved, Driver& driver, const Progress& progress) {
    if (const Status fits = checkSameKind(saved, driver.catalog()); !fits) {
        return fail(fits.error());
    }
    Points wanted;
    for (const Reading& reading : saved.readings) {
        if (const auto point = driver.catalog().find(reading.point->name)) {
            wanted.push_back(*point);
        }
    }
    auto live =
        saved.isExcerpt ? takeExcerpt(driver, wanted, progress) : takeCounterpart(driver, wanted, progress);
    if (!live) {
        return fail(live.error());
    }
    if (const auto failure = live->totalFailure()) {
        return fail(*failure);
    }
    // Whatever the backup has and this lacks, the device lacks.
    live->isExcerpt = false;
    return compareBackups(std::move(saved), std::move(*live));
}

}  // namespace panelside
