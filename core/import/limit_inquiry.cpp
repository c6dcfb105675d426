#include <algorithm>
#include <cmath>

#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/import/point_values.h"
#include "core/points/codec.h"

namespace panelside::import {
namespace {

/// How many limits can only be counts, or only values.
struct LimitEvidence {
    int raw = 0;
    int scaled = 0;
    int implausible = 0;

    /// `point` has the entry's limits as they are written.
    void weigh(const Entry& entry, const Point& point) {
        const auto most = fullScale(entry);
        for (const auto& limit : {point.min, point.max}) {
            if (!limit || !most) {
                continue;
            }
            const double size = std::abs(limit->toDouble());
            const double counts =
                std::abs((limit->toDouble() - point.offset.toDouble()) / point.scale.toDouble());
            raw += counts > *most + 2 && size <= *most + 1 ? 1 : 0;
            scaled += !entry.isRangeRemarked && (!limit->toInteger() || size > *most + 1) ? 1 : 0;
            const std::string unit = point.unit.empty() && entry.isTemperature() ? "°C" : point.unit;
            implausible +=
                isImplausible(size, unit) && !isImplausible(size * point.scale.toDouble(), unit) ? 1 : 0;
        }
    }
};

/// "0 to 65535" beside a step of 0.1 can only be counts.
bool spansTheRegister(const Point& point) {
    if (isFloat(point.type) || bitWidth(point) < 16 || point.scale > Decimal(1)) {
        return false;
    }
    const auto [least, most] = valueRange(Point{.type = point.type});
    return point.min == least && point.max == most;
}

}  // namespace

void inquireOffset(Inquiry& inquiry) {
    const auto shifted =
        inquiry.where([](const Entry& entry) { return entry.offset && *entry.offset != Decimal(); });
    // Some lists give the wire address, or the place in a block, as "offset".
    std::size_t following = 0;
    for (std::size_t n = 0; n < shifted.size(); ++n) {
        const Entry& entry = inquiry.entries[shifted[n]];
        const Entry& before = inquiry.entries[shifted[n == 0 ? 0 : n - 1]];
        const auto place = readAddress(entry.address.first, inquiry.list.addressing.style, entry.isBit());
        const bool keepsStep =
            n > 0 && entry.number && before.number && entry.number != before.number &&
            entry.offset->toDouble() - before.offset->toDouble() == *entry.number - *before.number;
        following += keepsStep || (place && entry.offset == Decimal(place->address)) ? 1 : 0;
    }
    const bool countsBytes = foldWord(inquiry.header(Column::Offset)).find("byte") != std::string::npos;
    if (shifted.empty() || countsBytes || 3 * following >= 2 * shifted.size()) {
        inquiry.settle("offset", "ignore");
        return;
    }
    const bool isRemarked = !inquiry.layout.hasAnywhere(Column::Offset);
    Question question{"offset",
                      isRemarked ? Error(errc::kAskRemarkedOffset, {{"count", shifted.size()}})
                                 : Error(errc::kAskOffset, {{"column", inquiry.header(Column::Offset)}}),
                      {{"add", {errc::kOptionAdd}}, {"subtract", {errc::kOptionSubtract}}}};
    // "Offset 40" lets an unsigned register go below zero, but "offset 2000" starts the years.
    const Decimal& first = *inquiry.entries[shifted.front()].offset;
    if (isRemarked && first > Decimal() && first != Decimal(2000)) {
        std::swap(question.options[0], question.options[1]);
    }
    if (std::ranges::any_of(shifted, [&](std::size_t i) {
            const auto point = makePoint(inquiry.entries[i], inquiry.decisions);
            return point && point->scale != Decimal(1);
        })) {
        question.options.push_back({"add-raw", {errc::kOptionAddRaw}});
        question.options.push_back({"subtract-raw", {errc::kOptionSubtractRaw}});
        // Beside a step, "offset 1000" is too large for degrees.
        if (isRemarked && first >= Decimal(400) && first != Decimal(2000)) {
            std::rotate(question.options.begin(), question.options.end() - 1, question.options.end());
        }
    }
    question.options.insert(
        isRemarked && inquiry.decisions.keepsReleased ? question.options.begin() : question.options.end(),
        {"ignore", {errc::kOptionIgnore}});
    inquiry.ask(std::move(question), shifted);
}

void inquireLimits(Inquiry& inquiry) {
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    Decisions asScaled = inquiry.decisions;
    asScaled.answers["limits"] = "scaled";
    // Limits bound only writes.
    std::vector<std::size_t> concerned;
    LimitEvidence evidence;
    bool areInColumns = true;
    for (const std::size_t i : inquiry.where([](const Entry& entry) {
             return (entry.min || entry.max || entry.range) && entry.limitsReading != "raw";
         })) {
        Entry& entry = inquiry.entries[i];
        const auto point = makePoint(entry, asScaled);
        if (!point || (point->scale == Decimal(1) && point->offset == Decimal()) ||
            (!point->min && !point->max)) {
            continue;
        }
        evidence.weigh(entry, *point);
        if (!keepsReleased && spansTheRegister(*point)) {
            entry.limitsReading = "raw";
        }
        if (entry.isWritable() && entry.limitsReading.empty()) {
            concerned.push_back(i);
            areInColumns = areInColumns && !entry.isRangeRemarked;
        }
    }
    const bool saysRaw =
        !keepsReleased &&
        !meaningWithin("raw-header", foldWord(inquiry.header(Column::Max) + inquiry.header(Column::Range)))
             .empty();
    const bool isScaled = evidence.scaled > 0 && evidence.scaled >= evidence.raw && areInColumns;
    const int implausible =
        keepsReleased || 8 * evidence.implausible < std::ssize(concerned) ? 0 : evidence.implausible;
    const bool leansToRaw = !isScaled && (saysRaw || evidence.raw + implausible > evidence.scaled);
    if (concerned.empty() || isScaled || saysRaw) {
        inquiry.settle("limits", leansToRaw ? "raw" : "scaled");
        return;
    }
    Question question{"limits",
                      {errc::kAskLimits},
                      {{"scaled", {errc::kOptionScaledLimits}},
                       {"raw", {errc::kOptionRawLimits}},
                       {"both", {errc::kOptionBothLimits}}}};
    if (leansToRaw) {
        std::swap(question.options[0], question.options[1]);
    }
    // It stands as answered, so that it holds nobody up and can still be changed.
    if (!keepsReleased && !inquiry.hasRoomFor("limits")) {
        question.answer = "both";
        inquiry.settle("limits", "both");
        const int line = inquiry.list.rows[inquiry.entries[concerned.front()].row].source.line;
        inquiry.list.notices.push_back(
            {errc::kCautiousLimits, {{"count", concerned.size()}, {"line", line}}});
    }
    inquiry.ask(std::move(question), std::move(concerned));
}

}  // namespace panelside::import
