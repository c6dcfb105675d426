#include "ui/text/editor/editor_text.h"

#include "ui/text/display.h"

namespace panelside::editor {

TextSide EditorText::side() {
    return currentLanguage() == Language::Chinese ? &Text::zh : &Text::en;
}

QString EditorText::title(Property property) {
    const QStringList titles = {tr("Name"),
                                tr("Description"),
                                tr("Group"),
                                tr("Remark"),
                                tr("Table"),
                                tr("Wire address"),
                                tr("Type"),
                                tr("Length in registers"),
                                tr("Bits"),
                                tr("Word order"),
                                tr("Scale"),
                                tr("Value offset"),
                                tr("Scaled by point"),
                                tr("That point holds"),
                                tr("Unit of measure"),
                                tr("Least value"),
                                tr("Greatest value"),
                                tr("Codes for “no value”"),
                                tr("Choices"),
                                tr("Named bits"),
                                tr("Access"),
                                tr("Purpose"),
                                tr("Write first"),
                                tr("Reading it")};
    return titles.value(static_cast<int>(property));
}

QString EditorText::example(Property property) {
    switch (property) {
    case Property::Address:
        return tr("From 0, as 100 or 0x64");
    case Property::Label:
        return tr("If empty, the remark is shown");
    case Property::Bits:
        return tr("All; or 3, or 4-7");
    case Property::Offset:
        return tr("Added after the scale");
    case Property::Exponent:
        return tr("None, or a point's name");
    case Property::Invalid:
        return tr("Such as 0x7FFF, -32768");
    case Property::Choices:
        return tr("0 = Off\n1 = Heating");
    case Property::Flags:
        return tr("0 = Running\n3 = Fault");
    case Property::Requires:
        return tr("Such as Unlock = 1234");
    default:
        return {};
    }
}

std::vector<EditorText::Option> EditorText::options(Property property) {
    std::vector<Option> all;
    switch (property) {
    case Property::Table:
        return {{"hr", tr("Holding registers (03)")},
                {"ir", tr("Input registers (04)")},
                {"coil", tr("Coils (01)")},
                {"di", tr("Discrete inputs (02)")}};
    case Property::Type:
        all.push_back({"bool", tr("One bit")});
        for (const int bits : {8, 16, 32, 64}) {
            all.push_back({QString("u%1").arg(bits), tr("Unsigned, %1 bits").arg(bits)});
            all.push_back({QString("i%1").arg(bits), tr("Signed, %1 bits").arg(bits)});
        }
        for (const int bits : {32, 64}) {
            all.push_back({QString("f%1").arg(bits), tr("Float, %1 bits").arg(bits)});
        }
        for (const int bits : {16, 32, 64}) {
            all.push_back({QString("bcd%1").arg(bits), tr("BCD, %1 digits").arg(bits / 4)});
        }
        all.push_back({"string", tr("Text")});
        return all;
    case Property::Order:
        return {{"ABCD", tr("ABCD: high word first")},
                {"CDAB", tr("CDAB: low word first")},
                {"BADC", tr("BADC: bytes swapped")},
                {"DCBA", tr("DCBA: all reversed")}};
    case Property::ExponentCounts:
        return {{"power", tr("A power of ten")}, {"decimals", tr("The number of decimals")}};
    case Property::Access:
        return {{"r", tr("Read only")}, {"rw", tr("Read and write")}, {"w", tr("Write only")}};
    case Property::Kind:
        for (const PointKind kind : {PointKind::Measurement, PointKind::Setting, PointKind::State,
                                     PointKind::Action, PointKind::Link}) {
            all.push_back({qs(kindName(kind)), Display::kind(kind)});
        }
        return all;
    case Property::ClearsOnRead:
        return {{"", tr("Changes nothing")}, {"yes", tr("Clears it: never poll it")}};
    default:
        return all;
    }
}

QString EditorText::shown(const Point& point, Property property) {
    QString text = qs(propertyText(point, property, side()));
    for (const Option& option : options(property)) {
        if (option.value == text) {
            return option.title;
        }
    }
    return text.isEmpty() ? "—" : text.replace('\n', ", ");
}

QString EditorText::changes(const Point& before, const Point& after,
                            const std::vector<Property>& properties) {
    QStringList parts;
    for (const Property property : properties) {
        parts += tr("%1: %2 → %3").arg(title(property), shown(before, property), shown(after, property));
    }
    return parts.join("; ");
}

QString EditorText::scaling(const Point& point) {
    QStringList parts;
    if (point.scale != Decimal(1)) {
        parts += "× " + qs(point.scale.toString());
    }
    if (!point.scaleExponent.empty()) {
        parts += (point.exponentCountsDecimals ? "÷ 10^" : "× 10^") + qs(point.scaleExponent);
    }
    if (point.offset != Decimal()) {
        parts += point.offset < Decimal() ? "− " + qs(point.offset.negated().toString())
                                          : "+ " + qs(point.offset.toString());
    }
    return parts.join(' ');
}

QString EditorText::place(const Point& point) {
    // In the order of modbus::Table.
    const QStringList places = {tr("Coil %1"), tr("Discrete %1"), tr("Input %1"), tr("Holding %1")};
    return places[static_cast<int>(point.where.table)].arg(point.where.address) +
           (point.field ? "." + qs(propertyText(point, Property::Bits)) : QString());
}

Error EditorText::withTitles(Error error) {
    for (Fact& fact : error.facts) {
        if (const auto property = fact.name == "property" ? parseProperty(fact.value) : std::nullopt) {
            fact.value = title(*property).toStdString();
        }
    }
    return error;
}

}  // namespace panelside::editor
