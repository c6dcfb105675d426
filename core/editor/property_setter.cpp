#include <algorithm>

#include "core/base/strings.h"
#include "core/editor/code_lists.h"
#include "core/editor/errors.h"
#include "core/points/raw_point.h"
#include "core/points/value.h"
#include "core/profiles/coding_reader.h"

namespace panelside::editor {
namespace {

// Each of these says whether it understood the text.

template <typename Target>
bool assign(Target& target, const std::optional<Target>& parsed) {
    target = parsed.value_or(target);
    return parsed.has_value();
}

bool assignInteger(int& target, std::string_view text, int least, int most) {
    const auto number = parseInteger(text, least, most);
    target = static_cast<int>(number.value_or(target));
    return number.has_value();
}

/// With either decimal mark, as values are typed.
std::optional<Decimal> typedDecimal(std::string_view text) {
    const auto value = parseValue(Point(), text);
    const auto* exact = value ? std::get_if<Decimal>(&*value) : nullptr;
    return exact != nullptr ? std::optional(*exact) : std::nullopt;
}

bool setLimit(std::optional<Decimal>& limit, std::string_view text) {
    limit = typedDecimal(text);
    return limit || text.empty();
}

void setAccess(Point& point, bool readable, bool writable) {
    if (point.readable != readable || point.writable != writable) {
        point.kind = !writable ? PointKind::Measurement : readable ? PointKind::State : PointKind::Action;
        point.siteDefined = writable && readable;
    }
    point.readable = readable;
    point.writable = writable;
}

bool setType(Point& point, std::string_view text) {
    point.isBcd = text.starts_with("bcd");
    const auto type = parseType(point.isBcd ? "u" + std::string(text.substr(3)) : std::string(text));
    if (!type || *type > ValueType::String) {
        return false;
    }
    point.type = *type;
    if (point.type > ValueType::I16) {
        point.field.reset();
    }
    if (!point.field && point.type != ValueType::String) {
        point.where.count = registerCount(point.type);
    }
    return true;
}

bool setTable(Point& point, std::string_view text) {
    if (!assign(point.where.table, parseTable(text))) {
        return false;
    }
    if (modbus::holdsBits(point.where.table)) {
        point.field.reset();
        setType(point, typeName(ValueType::Bit));
    }
    if (point.where.table == modbus::Table::DiscreteInput ||
        point.where.table == modbus::Table::InputRegister) {
        setAccess(point, true, false);
    }
    return true;
}

bool setBits(Point& point, std::string_view text) {
    if (text.empty()) {
        if (std::exchange(point.field, std::nullopt)) {
            setType(point, point.where.count > 2 ? "u64" : point.where.count == 2 ? "u32" : "u16");
        }
        return true;
    }
    const auto ends = split(text, '-');
    const auto first = parseInteger(trimmed(ends.front()), 0, 63);
    const auto last = parseInteger(trimmed(ends.back()), 0, 63);
    if (ends.size() > 2 || !first || !last || std::abs(*last - *first) > 15) {
        return false;
    }
    // Manuals also write "7-4".
    const BitField field{static_cast<int>(std::min(*first, *last)),
                         static_cast<int>(std::abs(*last - *first)) + 1};
    const int top = field.shift + field.width;
    point.field = field;
    point.where.count = std::max(point.where.count, top > 32 ? 4 : top > 16 ? 2 : 1);
    if (field.width == 1) {
        point.type = ValueType::Bit;
    } else if (point.type == ValueType::Bit || point.type > ValueType::I16) {
        point.type = ValueType::U16;
    }
    return true;
}

bool setInvalidCodes(Point& point, std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return c == ',' || c == ';'; }, ' ');
    point.invalid.clear();
    for (const std::string_view item : split(text, ' ')) {
        if (const auto code = parseInvalidCode(point, item)) {
            point.invalid.push_back(*code);
        } else if (!item.empty() && !(isFloat(point.type) && sameName(item, "NaN"))) {
            return false;
        }
    }
    return true;
}

bool setRequirement(Point& point, std::string_view text) {
    const auto mark = text.rfind('=');
    point.requirement.reset();
    if (mark != std::string_view::npos) {
        point.requirement = Requirement{std::string(trimmed(text.substr(0, mark))),
                                        std::string(trimmed(text.substr(mark + 1)))};
    }
    return point.requirement || text.empty();
}

/// For what is a number or one of some words.
bool setCoded(Point& point, Property property, const std::string& text) {
    switch (property) {
    case Property::Table:
        return setTable(point, text);
    case Property::Address:
        return assignInteger(point.where.address, text, 0, 0xFFFF);
    case Property::Type:
        return setType(point, text);
    case Property::Length:
        return assignInteger(point.where.count, text, 1, modbus::kMaxReadRegisters);
    case Property::Bits:
        return setBits(point, text);
    case Property::Order:
        return assign(point.order, parseOrder(text));
    case Property::Scale:
        return assign(point.scale, typedDecimal(text.empty() ? "1" : text)) && point.scale != Decimal();
    case Property::Offset:
        return assign(point.offset, typedDecimal(text.empty() ? "0" : text));
    case Property::ExponentCounts:
        point.exponentCountsDecimals = text == "decimals";
        return true;
    case Property::Min:
        return setLimit(point.min, text);
    case Property::Max:
        return setLimit(point.max, text);
    case Property::Invalid:
        return setInvalidCodes(point, text);
    case Property::Access:
        setAccess(point, text != "w", text != "r");
        return text == "r" || text == "rw" || text == "w";
    case Property::Kind:
        point.siteDefined = point.writable && text == kindName(PointKind::State);
        return assign(point.kind, parseKind(text));
    default:
        point.clearsOnRead = !text.empty();
        return true;
    }
}

}  // namespace

Status setProperty(Point& point, Property property, std::string_view typed, TextSide side) {
    const std::string text(trimmed(typed));
    std::optional<std::string> wrong;
    const auto unless = [&](bool understood) { wrong = understood ? std::nullopt : std::optional(text); };
    Point changed = point;
    switch (property) {
    case Property::Name:
        changed.alias = text == point.name ? std::string() : text;
        unless(!text.empty() && !isRawName(text));
        break;
    case Property::Label:
        setText(changed.label, text, side);
        break;
    case Property::Group:
        setText(changed.group, text, side);
        break;
    case Property::Help:
        setText(changed.help, text, side);
        break;
    case Property::Exponent:
        changed.scaleExponent = text;
        break;
    case Property::Unit:
        changed.unit = text;
        break;
    case Property::Choices:
        wrong = setCodeLines(changed.choices, text, side);
        break;
    case Property::Flags:
        wrong = setCodeLines(changed.flags, text, side);
        break;
    case Property::Requires:
        unless(setRequirement(changed, text));
        break;
    default:
        unless(setCoded(changed, property, normalizeTyped(text)));
    }
    if (wrong) {
        return fail(errc::kBadProperty,
                    {{"point", point.shownName()}, {"property", propertyKey(property)}, {"value", *wrong}});
    }
    point = std::move(changed);
    return {};
}

}  // namespace panelside::editor
