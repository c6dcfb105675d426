#include "core/import/answers.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/entry.h"
#include "core/import/errors.h"

namespace panelside::import {
namespace {

Status mustBe(bool isValid, const std::string& key, const std::string& value, std::string_view values) {
    return isValid ? Status() : fail(errc::kBadAnswer, {{"key", key}, {"value", value}, {"values", values}});
}

Status mustBeAmong(const std::string& key, const std::string& value, std::string_view values) {
    const auto words = split(values, ',');
    return mustBe(std::ranges::count(words, value, trimmed) > 0, key, value, values);
}

Status checkAnswer(const std::string& key, const std::string& value) {
    constexpr std::pair<std::string_view, std::string_view> closed[] = {
        {"scale", "multiply, divide, power, decimals, ignore"},
        {"offset", "add, subtract, add-raw, subtract-raw, ignore"},
        {"scale.remarks", "apply, ignore, multiply"},
        {"scale.units", "divide, multiply"},
        {"scale.limits", "apply, ignore"},
        {"scale.note", "all, units, temperatures, ignore"},
        {"scale.steps", "scale, setting"},
        {"scale.floats", "apply, ignore"},
        {"addresses.base", "add, pages, ignore"},
        {"access", "read-write, write-only"},
        {"limits", "scaled, raw, both"},
        {"type.text", "characters, registers"},
        {"type.pair", "u32, i32, f32, by-row, apart"},
        {"type.sign", "i16, temperatures, all, u16, skip"},
        {"type.negative", "signed, unsigned, by-row, skip"},
        {"type.bcd", "bcd, binary"},
        {"order", "ABCD, CDAB, BADC, DCBA"}};
    for (const auto& [name, values] : closed) {
        if (key == name || (name == "order" && key.starts_with("order.")) ||
            (name == "type.pair" && key.starts_with("type.pair-"))) {
            return mustBeAmong(key, value, values);
        }
    }
    if (key == "addresses") {
        return mustBe(Addressing::parse(value).has_value(), key, value,
                      "wire, from-1, hex, modicon, modicon-0, alias, wire+input, from-1+by-access …");
    }
    if (key.starts_with("addresses.")) {
        return mustBeAmong(key, value, "hr, ir, coil, di, skip");
    }
    if (key == "start") {
        return mustBe(parseInteger(value, 0, 0xFFFF).has_value(), key, value, "0 … 65535");
    }
    if (key.starts_with("type.")) {
        return mustBe(
            value == "skip" || value == kTypeByRow || value == kTypeWhole || TypeAnswer::parse(value), key,
            value, "u16, i16, u32, f32, i16*0.1, by-row, whole, skip …");
    }
    if (key.starts_with("column.")) {
        std::vector<std::string> names;
        names.reserve(kColumnKinds);
        for (int kind = 0; kind < kColumnKinds; ++kind) {
            names.emplace_back(columnName(static_cast<Column>(kind)));
        }
        return mustBe(parseColumn(value).has_value(), key, value, join(names, ", "));
    }
    return key == "sheet" || key == "unit" ? Status() : fail(errc::kUnknownQuestion, {{"key", key}});
}

}  // namespace

Status checkAnswers(const Answers& answers) {
    for (const auto& [key, value] : answers) {
        if (Status valid = checkAnswer(key, value); !valid) {
            return valid;
        }
    }
    return {};
}

Status checkAnswersAreAsked(const Answers& answers, const RegisterList& list) {
    for (const auto& [key, value] : answers) {
        if (key.starts_with("column.") && !parseInteger(key.substr(7), 1, std::ssize(list.columns))) {
            return fail(errc::kUnknownQuestion, {{"key", key}});
        }
    }
    const auto unit = std::ranges::find(list.questions, "unit", &Question::key);
    if (unit != list.questions.end() && unit->answer &&
        std::ranges::count(unit->options, *unit->answer, &Option::value) == 0) {
        return fail(badAnswer(unit->key, *unit->answer, unit->options));
    }
    return {};
}

Error badAnswer(const std::string& key, const std::string& value, const std::vector<Option>& options) {
    std::vector<std::string> values;
    std::ranges::transform(options, std::back_inserter(values), &Option::value);
    return mustBe(false, key, value, join(values, ", ")).error();
}

}  // namespace panelside::import
