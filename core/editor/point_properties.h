#pragma once

#include "core/points/point.h"

namespace panelside::editor {

/// What can be edited of a point, each as one text. The order is that in which they can be applied.
enum class Property {
    Name,  ///< The one that is shown. Another than Point::name becomes its alias.
    Label,
    Group,
    Help,
    Table,
    Address,
    Type,    ///< As typeName, or "bcd16", "bcd32", "bcd64".
    Length,  ///< The registers of a text.
    Bits,    ///< "3" or "4-7"; empty for the whole number.
    Order,
    Scale,
    Offset,
    Exponent,
    ExponentCounts,  ///< "power" or "decimals".
    Unit,
    Min,
    Max,
    Invalid,  ///< "0x7FFF, -32768"
    Choices,  ///< A line each: "0 = Off".
    Flags,    ///< A line each: "3 = Leak".
    Access,   ///< "r", "rw" or "w".
    Kind,
    Requires,      ///< "unlock = 1234"
    ClearsOnRead,  ///< "yes" or empty.
};

const std::vector<Property>& allProperties();
/// The word in a project file, mostly that of the profile's member.
std::string_view propertyKey(Property property);
std::optional<Property> parseProperty(std::string_view key);

/// Which of a Text's languages is shown and edited.
using TextSide = std::string Text::*;

std::string propertyText(const Point& point, Property property, TextSide side = &Text::en);
/// Also changes what must follow, such as the size after the type. Whether the whole point then holds is for
/// the profile's reader to say.
Status setProperty(Point& point, Property property, std::string_view typed, TextSide side = &Text::en);

/// In both languages, and without changing anything else.
void copyProperty(Point& to, const Point& from, Property property);
std::vector<Property> differingProperties(const Point& a, const Point& b);

}  // namespace panelside::editor
