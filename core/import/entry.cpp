#include "core/import/entry.h"

namespace panelside::import {

std::string_view Entry::quantity() const {
    if (unit.empty()) {
        return meaningWithin("quantity", foldWord(name));
    }
    const auto found = meaningOf("quantity-unit", foldWord(unit));
    return found ? found->meaning : std::string_view();
}

std::optional<TypeAnswer> TypeAnswer::parse(std::string_view text) {
    const auto star = text.find('*');
    const auto type = text.empty() ? std::nullopt : parseType(text.substr(0, star));
    const auto scale = star == std::string_view::npos ? Decimal(1) : Decimal::parse(text.substr(star + 1));
    if (!type || *type > ValueType::String || !scale || *scale == Decimal()) {
        return std::nullopt;
    }
    return TypeAnswer{*type, *scale};
}

bool isJoined(const Entry& entry, const Decisions& decisions) {
    return !entry.pairKey.empty() && decisions.of(entry.pairKey) != "apart";
}

ValueType decidedType(const Entry& entry, const Decisions& decisions) {
    const ValueType own = entry.type ? entry.type->type : ValueType::U16;
    const bool isPair = isJoined(entry, decisions);
    const std::string_view text = decisions.of(isPair ? entry.pairKey : entry.typeKey);
    if (isPair && text == kTypeByRow) {
        return entry.pairType;
    }
    if (const auto shown = entry.typeByAnswer.find(text); shown != entry.typeByAnswer.end()) {
        return shown->second.value_or(own);
    }
    const auto answer = TypeAnswer::parse(text);
    if (!answer || (isPair && registerCount(own) == 2)) {
        return own;
    }
    return isPair && answer->type == ValueType::U32 && entry.saysSigned ? ValueType::I32 : answer->type;
}

}  // namespace panelside::import
