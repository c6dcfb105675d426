#include "core/base/strings.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/zipped_workbook.h"
#include "ui/lists/scope_files.h"
#include "ui/lists/workbooks.h"

// The input is a sheet's XML, and after a form feed its shared strings, since a checksum stops nearly every
// change to a whole archive. One of those is taken too.
void panelside::fuzz::run(ByteView input) {
    const std::string text(textOf(input));
    const auto parts = split(text, '\f');
    const std::string strings(parts.size() > 1 ? parts[1] : "<si><t>Name</t></si>");
    const auto sheets =
        text.starts_with("PK") ? import::readXlsx(QByteArray::fromStdString(text))
        : import::isScopeFile(text) && text.find("worksheet") == std::string::npos
            ? import::readScopeFile(text)
            : import::readXlsx(test::zippedWorkbook({{"List", std::string(parts.front())}}, strings));
    for (const import::Sheet& sheet : sheets.value_or(std::vector<import::Sheet>())) {
        for (const DelimitedRow& row : sheet.rows) {
            require(!row.cells.empty() && row.cells.size() <= kMaxDelimitedColumns,
                    "a row has a bounded number of cells");
            require(isValidUtf8(join(row.cells, ",")), "cells are UTF-8");
        }
    }
}
