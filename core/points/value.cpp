#include "core/points/value.h"

#include <array>
#include <charconv>
#include <cmath>

#include "core/base/strings.h"

namespace panelside {
namespace {

struct TextOfValue {
    std::string operator()(bool bit) const { return bit ? "on" : "off"; }
    std::string operator()(const Decimal& number) const { return number.toString(); }
    std::string operator()(const std::string& text) const { return text; }

    std::string operator()(double number) const {
        const bool plain = number == 0 || (std::abs(number) >= 1e-5 && std::abs(number) < 1e15);
        const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
        std::array<char, 48> buffer{};
        return {buffer.data(),
                std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, format).ptr};
    }

    std::string operator()(const IdList& ids) const {
        std::vector<std::string> texts;
        for (const auto id : ids) {
            texts.push_back(std::to_string(id));
        }
        return join(texts, " ");
    }
};

}  // namespace

std::string valueText(const Value& value) {
    return std::visit(TextOfValue(), value);
}

const Choice* choiceOf(const Point& point, const Value& value) {
    const auto* key = std::get_if<std::string>(&value);
    const auto* bit = std::get_if<bool>(&value);
    for (const Choice& choice : point.choices) {
        if ((key != nullptr && choice.key == *key) || (bit != nullptr && (choice.code != 0) == *bit)) {
            return &choice;
        }
    }
    return nullptr;
}

std::optional<double> valueNumber(const Point& point, const Value& value) {
    if (const auto* number = std::get_if<Decimal>(&value)) {
        return number->toDouble();
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    }
    if (const auto* bit = std::get_if<bool>(&value)) {
        return *bit ? 1.0 : 0.0;
    }
    const Choice* choice = choiceOf(point, value);
    return choice == nullptr ? std::nullopt : std::optional(static_cast<double>(choice->code));
}

}  // namespace panelside
