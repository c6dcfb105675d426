#include "core/editor/point_properties.h"

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/editor/code_lists.h"
#include "core/points/codec.h"

namespace panelside::editor {
namespace {

constexpr auto kPropertyKeys = std::to_array<std::string_view>(
    {"name", "label",   "group",   "help",   "table",         "address",      "type",     "count",
     "bit",  "order",   "scale",   "offset", "scaleExponent", "decimalsFrom", "unit",     "min",
     "max",  "invalid", "choices", "flags",  "access",        "kind",         "requires", "clearsOnRead"});
static_assert(kPropertyKeys.size() == static_cast<std::size_t>(Property::ClearsOnRead) + 1);

std::string bitsText(const std::optional<BitField>& field) {
    if (!field) {
        return {};
    }
    const std::string first = std::to_string(field->shift);
    return field->width == 1 ? first : first + "-" + std::to_string(field->shift + field->width - 1);
}

std::string codingText(const Point& point, Property property, TextSide side) {
    std::vector<std::string> codes;
    switch (property) {
    case Property::Scale:
        return point.scale.toString();
    case Property::Offset:
        return point.offset == Decimal() ? "" : point.offset.toString();
    case Property::Exponent:
        return point.scaleExponent;
    case Property::ExponentCounts:
        return point.exponentCountsDecimals ? "decimals" : "power";
    case Property::Min:
        return point.min ? point.min->toString() : "";
    case Property::Max:
        return point.max ? point.max->toString() : "";
    case Property::Invalid:
        for (const std::uint64_t code : point.invalid) {
            codes.push_back(codeText(point, code));
        }
        return join(codes, ", ");
    case Property::Choices:
        return codeLines(point.choices, side);
    case Property::Flags:
        return codeLines(point.flags, side);
    default:
        return point.unit;
    }
}

/// Calls `visit` with each member of Point that belongs to the property.
template <typename Visit>
void visitMembers(Property property, Visit visit) {
    const auto when = [&](Property wanted, auto... members) {
        if (property == wanted) {
            (visit(members), ...);
        }
    };
    when(Property::Name, &Point::alias);
    when(Property::Label, &Point::label);
    when(Property::Group, &Point::group);
    when(Property::Help, &Point::help);
    when(Property::Type, &Point::type, &Point::isBcd);
    when(Property::Bits, &Point::field);
    when(Property::Order, &Point::order);
    when(Property::Scale, &Point::scale);
    when(Property::Offset, &Point::offset);
    when(Property::Exponent, &Point::scaleExponent);
    when(Property::ExponentCounts, &Point::exponentCountsDecimals);
    when(Property::Unit, &Point::unit);
    when(Property::Min, &Point::min);
    when(Property::Max, &Point::max);
    when(Property::Invalid, &Point::invalid);
    when(Property::Choices, &Point::choices);
    when(Property::Flags, &Point::flags);
    when(Property::Access, &Point::readable, &Point::writable);
    when(Property::Kind, &Point::kind, &Point::siteDefined);
    when(Property::Requires, &Point::requirement);
    when(Property::ClearsOnRead, &Point::clearsOnRead);
}

}  // namespace

const std::vector<Property>& allProperties() {
    static const auto all = [] {
        std::vector<Property> properties;
        for (std::size_t i = 0; i < kPropertyKeys.size(); ++i) {
            properties.push_back(static_cast<Property>(i));
        }
        return properties;
    }();
    return all;
}

std::string_view propertyKey(Property property) {
    return kPropertyKeys.at(static_cast<std::size_t>(property));
}

std::optional<Property> parseProperty(std::string_view key) {
    const auto found = std::ranges::find(allProperties(), key, propertyKey);
    return found == allProperties().end() ? std::nullopt : std::optional(*found);
}

std::string propertyText(const Point& point, Property property, TextSide side) {
    switch (property) {
    case Property::Name:
        return point.shownName();
    case Property::Label:
        return point.label.*side;
    case Property::Group:
        return point.group.*side;
    case Property::Help:
        return point.help.*side;
    case Property::Table:
        return std::string(tableName(point.where.table));
    case Property::Address:
        return std::to_string(point.where.address);
    case Property::Type:
        return point.isBcd ? "bcd" + std::to_string(16 * registerCount(point.type))
                           : std::string(typeName(point.type));
    case Property::Length:
        return point.type == ValueType::String || point.field ? std::to_string(point.where.count) : "";
    case Property::Bits:
        return bitsText(point.field);
    case Property::Order:
        return std::string(orderName(point.order));
    case Property::Access:
        return !point.writable ? "r" : point.readable ? "rw" : "w";
    case Property::Kind:
        return std::string(kindName(point.kind));
    case Property::Requires:
        return point.requirement ? point.requirement->point + " = " + point.requirement->value : "";
    case Property::ClearsOnRead:
        return point.clearsOnRead ? "yes" : "";
    default:
        return codingText(point, property, side);
    }
}

void copyProperty(Point& to, const Point& from, Property property) {
    visitMembers(property, [&](auto member) { to.*member = from.*member; });
    if (property == Property::Table) {
        to.where.table = from.where.table;
    } else if (property == Property::Address) {
        to.where.address = from.where.address;
    } else if (property == Property::Type || property == Property::Length || property == Property::Bits) {
        to.where.count = from.where.count;
    }
}

std::vector<Property> differingProperties(const Point& a, const Point& b) {
    std::vector<Property> differing;
    if (a == b) {
        return differing;
    }
    std::ranges::copy_if(allProperties(), std::back_inserter(differing), [&](Property property) {
        return propertyText(a, property) != propertyText(b, property) ||
               propertyText(a, property, &Text::zh) != propertyText(b, property, &Text::zh);
    });
    return differing;
}

}  // namespace panelside::editor
