#include "core/import/tool_formats.h"

#include <algorithm>
#include <cstdio>
#include <map>

#include "core/base/strings.h"
#include "core/import/list_numbers.h"
#include "core/import/mcgs_channels.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// A sheet whose first row is its header, to be rewritten in place.
class ExportTable {
public:
    explicit ExportTable(Sheet sheet) : sheet_(std::move(sheet)) {}

    static std::optional<std::size_t> find(const Sheet& sheet, std::string_view header) {
        const auto& headers = sheet.rows.front().cells;
        const auto found = std::ranges::find(headers, header, foldWord);
        return found == headers.end() ? std::nullopt : std::optional(found - headers.begin());
    }

    std::size_t rowCount() const { return sheet_.rows.size(); }
    std::string get(std::size_t row, std::string_view header) {
        const auto column = columnOf(header);
        return column ? std::string(sheet_.rows[row].cell(*column)) : std::string();
    }
    /// The column is added if there is none.
    void set(std::size_t row, const std::string& header, std::string text) {
        auto& headers = sheet_.rows.front().cells;
        if (!columnOf(foldWord(header))) {
            columns_[foldWord(header)] = headers.size();
            headers.push_back(header);
        }
        auto& cells = sheet_.rows[row].cells;
        const std::size_t column = *columnOf(foldWord(header));
        cells.resize(std::max(cells.size(), column + 1));
        cells[column] = std::move(text);
    }
    Sheet take() { return std::move(sheet_); }

private:
    std::optional<std::size_t> columnOf(std::string_view header) {
        const auto [known, isNew] = columns_.try_emplace(std::string(header));
        if (isNew) {
            known->second = find(sheet_, header);
        }
        return known->second;
    }

    Sheet sheet_;
    std::map<std::string, std::optional<std::size_t>> columns_;
};

/// Linear scaling maps the raw range onto the scaled one.
std::optional<std::pair<Decimal, Decimal>> kepwareScaling(ExportTable& table, std::size_t row) {
    const auto number = [&](std::string_view header) { return Decimal::parse(table.get(row, header)); };
    const auto rawLow = number("rawlow");
    const auto low = number("scaledlow");
    const auto span = [](const auto& from, const auto& to) {
        return from && to ? to->plus(from->negated()) : std::nullopt;
    };
    const auto rawSpan = span(rawLow, number("rawhigh"));
    const auto scaledSpan = span(low, number("scaledhigh"));
    if (!sameName(table.get(row, "scaling"), "linear") || !rawSpan || !scaledSpan || *rawSpan == Decimal()) {
        return std::nullopt;
    }
    char digits[32];
    std::snprintf(digits, sizeof digits, "%.8e", scaledSpan->toDouble() / rawSpan->toDouble());
    std::ranges::replace(digits, ',', '.');
    const auto parsed = Decimal::parse(digits);
    const auto scale = parsed ? std::optional(shortest(*parsed)) : std::nullopt;
    const auto offset = span(scale ? rawLow->times(*scale) : std::nullopt, low);
    if (!offset) {
        return std::nullopt;
    }
    const bool isNegated = table.get(row, "negatevalue") == "1";
    return isNegated ? std::pair(scale->negated(), offset->negated()) : std::pair(*scale, *offset);
}

/// "40001.20H" is a text of 20 bytes, high byte first.
void moveTextLength(ExportTable& table, std::size_t row, const std::string& typeHeader) {
    const std::string address = table.get(row, "address");
    if (const auto dot = address.find('.');
        dot != std::string::npos && sameName(table.get(row, foldWord(typeHeader)), "string")) {
        table.set(row, "Address", address.substr(0, dot));
        table.set(row, typeHeader, "STRING(" + address.substr(dot + 1, address.size() - dot - 2) + ")");
        table.set(row, "Byte order", address.ends_with('L') ? "BADC" : "ABCD");
    }
}

Sheet plainKepware(ExportTable table) {
    for (std::size_t row = 1; row < table.rowCount(); ++row) {
        moveTextLength(table, row, "Data Type");
        const std::string kind = table.get(row, "scaling");
        if (const auto scaling = kepwareScaling(table, row)) {
            table.set(row, "Scaling", scaling->first.toString());
            table.set(row, "Offset", scaling->second.toString());
        } else if (!isBlankCell(kind) && !Decimal::parse(kind)) {
            table.set(row, "Scaling", kind);
        }
    }
    table.set(0, "Address", "PLC address");
    table.set(0, "Scaling", "Resolution");
    return table.take();
}

/// "1!400001#BB" is a unit, a reference and the order of words and of bytes. Its "decimal" is a factor.
Sheet plainNeuron(ExportTable table) {
    const std::map<std::string, std::string> orders = {{"B", "ABCD"}, {"L", "BADC"}, {"BB", "ABCD"}};
    for (std::size_t row = 1; row < table.rowCount(); ++row) {
        const std::string address = table.get(row, "address");
        const auto first = address.find('!') + 1;
        const auto end = std::min(address.find('#', first), address.size());
        const std::string order = address.substr(std::min(end + 1, address.size()));
        table.set(row, "Unit ID", address.substr(0, first == 0 ? 0 : first - 1));
        table.set(row, "address", address.substr(first, end - first));
        table.set(row, "Byte order", orders.contains(order) ? orders.at(order) : order);
        table.set(row, "precision", "");
        moveTextLength(table, row, "type");
    }
    table.set(0, "address", "PLC address");
    table.set(0, "decimal", "Resolution");
    return table.take();
}

Sheet plainIoBroker(ExportTable table) {
    for (std::size_t row = 1; row < table.rowCount(); ++row) {
        // Its "le" reverses all the bytes.
        const std::string type = table.get(row, "type");
        if (type.ends_with("le") && type != "double") {
            table.set(row, "type",
                      type.substr(0, type.size() - 2) + (type.starts_with("string") ? "" : " DCBA"));
        }
        // A formula replaces the factor, and only the simplest is a scale.
        if (const std::string formula = table.get(row, "formula"); !formula.empty() && formula != "x") {
            table.set(row, "factor", formula);
        }
    }
    table.set(0, "factor", "Resolution");
    return table.take();
}

/// Its read-only points are inputs.
Sheet plainVolttron(ExportTable table) {
    for (std::size_t row = 1; row < table.rowCount(); ++row) {
        const bool isBit = lowerCase(table.get(row, "modbusregister")).starts_with("bool");
        const bool isWritable = sameName(table.get(row, "writable"), "true");
        table.set(row, "Table",
                  isBit        ? (isWritable ? "coil" : "discrete input")
                  : isWritable ? "holding"
                               : "input");
    }
    table.set(0, "Point Address", "Wire address");
    table.set(0, "Reference Point Name", "Label");
    table.set(0, "Volttron Point Name", "Name");
    return table.take();
}

/// "device" and "poll" lines say where the "ref" lines below them lie.
Sheet plainModpoll(const Sheet& sheet) {
    Sheet plain{sheet.name};
    plain.rows.push_back({0,
                          {"Name", "Wire address", "Type", "Access", "Unit", "Resolution", "Table",
                           "Byte order", "Group", "Unit ID"}});
    DelimitedRow device;
    DelimitedRow poll;
    for (const DelimitedRow& row : sheet.rows) {
        const std::string kind = lowerCase(row.cell(0));
        if (kind == "device" || kind == "poll") {
            (kind == "poll" ? poll : device) = row;
        } else if (kind == "ref" && readTable(poll.cell(5))) {
            // modbus2mqtt has the same lines with other cells. Its "BE" and "LE" are left to be asked.
            const std::string type(row.cell(4));
            const bool namesOrder = type.ends_with("BE") || type.ends_with("LE");
            plain.rows.push_back(
                {row.line,
                 {std::string(row.cell(1)), std::string(row.cell(2)),
                  type.substr(0, type.size() - (namesOrder ? 2 : 0)), std::string(row.cell(3)), "",
                  std::string(row.cell(5)), std::string(poll.cell(5)), namesOrder ? type : "",
                  std::string(poll.cell(1)), std::string(poll.cell(2))}});
        } else if (kind == "ref") {
            DelimitedRow& added = plain.rows.emplace_back(DelimitedRow{row.line});
            for (const std::string_view cell :
                 {row.cell(1), row.cell(2), row.cell(3), row.cell(4), row.cell(5), row.cell(6), poll.cell(1),
                  poll.cell(4), device.cell(1), device.cell(2)}) {
                added.cells.emplace_back(cell);
            }
            // A word's two bytes do not depend on the order of words.
            const auto type = readType(row.cell(3));
            if (type && registerCount(type->type) == 1) {
                added.cells[7] = lowerCase(poll.cell(4)).starts_with("le") ? "BADC" : "ABCD";
            }
        }
    }
    return plain;
}

}  // namespace

std::optional<Sheet> plainListOfExport(const Sheet& sheet) {
    if (sheet.rows.empty()) {
        return std::nullopt;
    }
    const auto has = [&](std::string_view header) { return ExportTable::find(sheet, header).has_value(); };
    if (has("respectdatatype") && has("address") && has("scaling")) {
        return plainKepware(ExportTable(sheet));
    }
    if (has("address") && has("attribute") && has("decimal") && sheet.rows.size() > 1 &&
        sheet.rows[1].cell(*ExportTable::find(sheet, "address")).find('!') != std::string_view::npos) {
        return plainNeuron(ExportTable(sheet));
    }
    if (has("role") && has("factor") && has("len") && has("type")) {
        return plainIoBroker(ExportTable(sheet));
    }
    if (has("volttronpointname") && has("pointaddress") && has("referencepointname") &&
        has("modbusregister")) {
        return plainVolttron(ExportTable(sheet));
    }
    const auto hasLine = [&](std::string_view kind) {
        return std::ranges::any_of(sheet.rows, [&](const DelimitedRow& row) {
            return row.cells.size() > 3 && sameName(row.cell(0), kind);
        });
    };
    return hasLine("poll") && hasLine("ref") ? std::optional(plainModpoll(sheet)) : plainMcgs(sheet);
}

std::vector<std::string> cellsOfScopeExpression(const std::string& name, std::string_view expression) {
    std::string text = lowerCase(expression);
    std::erase(text, ' ');
    const auto close = text.find('}');
    if (!text.starts_with("${") || close == std::string::npos) {
        return {name, "", "u16", "", "", std::string(expression)};
    }
    const std::string inside = text.substr(2, close - 2);
    std::string address = inside.substr(0, inside.find_first_of("@:"));
    // "h0" is holding register 0.
    constexpr std::string_view letters = "cdih";
    if (const auto table = address.empty() ? std::string::npos : letters.find(address.front());
        table != std::string::npos) {
        address =
            "0134"[table] + zeroPadded(parseInteger(address.substr(1), 0, 0xFFFF).value_or(99'998) + 1, 5);
    }
    const auto colon = inside.find(':');
    const std::string code = colon == std::string::npos ? "" : inside.substr(colon + 1);
    const bool isBit = address.size() < 5 || address.front() < '3';
    const std::string type = isBit            ? "bool"
                             : code == "s16b" ? "i16"
                             : code == "32b"  ? "u32"
                             : code == "s32b" ? "i32"
                             : code == "f32b" ? "f32"
                                              : "u16";
    // Whatever else follows makes the row bad, since it is no scale.
    const std::string rest = text.substr(close + 1);
    return {name, address, type, rest.starts_with('/') ? "" : rest,
            rest.starts_with('/') ? rest.substr(1) : ""};
}

}  // namespace panelside::import
