#include "ui/lists/scope_files.h"

#include "core/base/strings.h"
#include "core/files/json_view.h"
#include "core/import/errors.h"
#include "core/import/tool_formats.h"
#include "ui/lists/xml_document.h"

namespace panelside::import {
namespace {

void addPlainRow(Sheet& sheet, std::vector<std::string> cells) {
    for (std::string& cell : cells) {
        cell = isValidUtf8(cell) ? withoutPadding(cell) : "?";
    }
    sheet.rows.push_back({static_cast<int>(sheet.rows.size()) + 1, std::move(cells)});
}

Sheet sheetOfControlList(const pugi::xml_node& root) {
    Sheet sheet;
    addPlainRow(sheet, {"Name", "PLC address", "Type", "Decimals", "Access", "Unit", "Group"});
    std::int64_t next = 0;
    for (const pugi::xml_node tab : root.children("tab")) {
        for (const pugi::xml_node var : tab.children("var")) {
            // "*" is the register after the value before.
            std::string address(trimmed(var.child_value("reg")));
            address = address == "*" ? std::to_string(next) : address;
            std::string type(trimmed(var.child_value("type")));
            type = type.starts_with("hex") || type.starts_with("bin") ? "uint" + type.substr(3) : type;
            next = parseInteger(address, 0, 465'536).value_or(-2) + (type.ends_with("32") ? 2 : 1);
            if (!address.empty()) {
                addPlainRow(sheet, {var.child_value("text"), address, type, var.child_value("decimals"),
                                    var.child_value("rw"), var.child_value("unit"), tab.child_value("name")});
            }
        }
    }
    return sheet;
}

Result<Sheet> sheetOfScopeXml(std::string& text) {
    pugi::xml_document document;
    if (const Status parsed = parseXml(text, document); !parsed) {
        return fail(parsed.error().is(errc::kBadWorkbook) ? Error(errc::kOtherXml, {{"value", "?"}})
                                                          : parsed.error());
    }
    const pugi::xml_node root = document.document_element();
    if (sameName(root.name(), "modbuscontrol")) {
        return sheetOfControlList(root);
    }
    if (!sameName(root.name(), "modbusscope")) {
        return fail(errc::kOtherXml, {{"value", root.name()}});
    }
    Sheet sheet;
    addPlainRow(sheet, kScopeHeaders);
    for (const pugi::xml_node item : root.child("scope").children("register")) {
        addPlainRow(sheet, cellsOfScopeExpression(item.child_value("text"), item.child_value("expression")));
    }
    return sheet;
}

Result<Sheet> sheetOfScopeJson(const std::string& text) {
    return readJson(parseJson(text), [](const JsonView& root) {
        Sheet sheet;
        addPlainRow(sheet, kScopeHeaders);
        for (const JsonView& item : root.itemsOf("scope")) {
            addPlainRow(sheet, cellsOfScopeExpression(item.textOr("text"), item.textOr("expression")));
        }
        return sheet;
    });
}

}  // namespace

bool isScopeFile(std::string_view text) {
    text = trimmed(text);
    const bool isProject = text.starts_with('{') && text.find("\"scope\"") != std::string_view::npos &&
                           text.find("\"expression\"") != std::string_view::npos;
    return isProject || (text.starts_with('<') && text.ends_with('>'));
}

Result<std::vector<Sheet>> readScopeFile(std::string text) {
    auto sheet = trimmed(text).starts_with('{') ? sheetOfScopeJson(text) : sheetOfScopeXml(text);
    if (!sheet || sheet->rows.size() > kMaxDelimitedRows) {
        return fail(sheet ? tableTooLarge() : sheet.error());
    }
    return std::vector{std::move(*sheet)};
}

}  // namespace panelside::import
