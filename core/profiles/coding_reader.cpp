#include "core/profiles/coding_reader.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/files/errors.h"
#include "core/points/errors.h"
#include "core/points/value.h"
#include "core/profiles/profile.h"

namespace panelside {
namespace {

constexpr std::size_t kMaxInvalidCodes = 64;

std::optional<std::uint64_t> bitsOfFloat(const Point& point, std::string_view text) {
    const auto value = parseValue(point, text);
    const double* number = value ? std::get_if<double>(&*value) : nullptr;
    if (number == nullptr || (point.type == ValueType::F32 && std::abs(*number) > 3.4028235e38)) {
        return std::nullopt;
    }
    return point.type == ValueType::F64 ? std::bit_cast<std::uint64_t>(*number)
                                        : std::bit_cast<std::uint32_t>(static_cast<float>(*number));
}

void readInvalidCodes(const JsonView& list, Point& point) {
    const std::vector<JsonView> codes = list.items();
    if (codes.size() > kMaxInvalidCodes) {
        list.reject(Error(errc::kTooManyEntries, {{"limit", kMaxInvalidCodes}}));
    }
    for (const JsonView& code : codes) {
        if (isFloat(point.type) && sameName(code.literal(), "NaN")) {
            continue;  // It never is a value.
        }
        const auto bits = parseInvalidCode(point, code.literal());
        if (!bits) {
            code.reject();
        }
        point.invalid.push_back(*bits);
    }
}

void readFlags(const JsonView& list, Point& point) {
    for (const JsonView& item : list.items()) {
        item.allowOnly({"bit", "key", "label"});
        const Flag flag{static_cast<int>(item["bit"].integer(0, bitWidth(point) - 1)),
                        std::string(trimmed(item["key"].text())),
                        readText(item.find("label").value_or(item["key"]))};
        if (flag.key.empty()) {
            item["key"].reject();
        }
        if (std::ranges::find(point.flags, flag.bit, &Flag::bit) != point.flags.end()) {
            item["bit"].reject();
        }
        point.flags.push_back(flag);
    }
    const bool isPlainWord = isNumeric(point.type) && !isFloat(point.type) && point.scale == Decimal(1) &&
                             point.offset == Decimal() && point.scaleExponent.empty() && !point.isBcd &&
                             point.choices.empty() && point.space.empty();
    if (!point.flags.empty() && !isPlainWord) {
        list.reject();
    }
}

}  // namespace

Decimal readDecimal(const JsonView& view) {
    const auto number = Decimal::parse(view.literal());
    if (!number) {
        view.reject();
    }
    return *number;
}

std::optional<std::uint64_t> parseInvalidCode(const Point& point, std::string_view text) {
    if (isFloat(point.type) && !sameName(text.substr(0, 2), "0x")) {
        return bitsOfFloat(Point{.type = point.type}, text);
    }
    const auto number = isNumeric(point.type) ? Decimal::parse(text) : std::nullopt;
    if (!number) {
        return std::nullopt;
    }
    const std::uint64_t mask = ~std::uint64_t{0} >> (64 - bitWidth(point));
    if (const auto bits = number->toUnsigned()) {
        return *bits <= mask ? bits : std::nullopt;
    }
    const auto negative = number->toInteger();
    if (!negative || *negative < -static_cast<std::int64_t>(mask >> 1) - 1) {
        return std::nullopt;
    }
    return static_cast<std::uint64_t>(*negative) & mask;
}

void readCoding(const JsonView& entry, Point& point) {
    if (const auto offset = entry.find("offset")) {
        point.offset = readDecimal(*offset);
        if (!isNumeric(point.type) || !point.scale.plus(point.offset)) {
            offset->reject();
        }
    }
    point.isBcd = entry.booleanOr("bcd", false);
    if (point.isBcd && (!isNumeric(point.type) || isFloat(point.type) || isSigned(point.type))) {
        entry["bcd"].reject();
    }
    for (const std::string_view key : {"scaleExponent", "decimalsFrom"}) {
        if (const auto holder = entry.find(key)) {
            const std::string name(trimmed(holder->text()));
            if (name.empty() || !point.scaleExponent.empty() || !isNumeric(point.type) ||
                !point.choices.empty() || !point.space.empty()) {
                holder->reject();
            }
            point.scaleExponent = name;
            point.exponentCountsDecimals = key == "decimalsFrom";
        }
    }
    if (const auto codes = entry.find("invalid")) {
        readInvalidCodes(*codes, point);
    }
    if (const auto flags = entry.find("flags")) {
        readFlags(*flags, point);
    }
}

}  // namespace panelside
