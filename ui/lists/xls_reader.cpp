#include <freexl.h>

#include <QFile>
#include <QScopeGuard>
#include <algorithm>

#include "core/import/errors.h"
#include "ui/lists/compound_file.h"
#include "ui/lists/workbooks.h"
#include "ui/lists/xls_records.h"

namespace panelside::import {
namespace {

std::string xlsText(const char* text) {
    return withoutPadding(QString::fromUtf8(text).toStdString());
}

std::string xlsCell(const void* book, unsigned int row, unsigned short column) {
    FreeXL_CellValue cell{};
    if (freexl_get_cell_value(book, row, column, &cell) != FREEXL_OK || cell.type == FREEXL_CELL_NULL) {
        return {};
    }
    return cell.type == FREEXL_CELL_INT      ? std::to_string(cell.value.int_value)
           : cell.type == FREEXL_CELL_DOUBLE ? cellNumber(cell.value.double_value)
                                             : xlsText(cell.value.text_value);
}

/// Down only: a title that is merged across stays one cell. `held` and `cells` bound what merges multiply.
Status fillXlsMerges(const XlsExtras& extras, Sheet& sheet, std::size_t& cells, std::size_t& held) {
    for (const auto& [firstRow, lastRow, column] : extras.merges) {
        const int line = static_cast<int>(firstRow + 1);
        auto row = std::ranges::lower_bound(sheet.rows, line, {}, &DelimitedRow::line);
        const std::string text(row == sheet.rows.end() || row->line != line ? "" : row->cell(column));
        for (; !text.empty() && row != sheet.rows.end() && row->line <= static_cast<int>(lastRow + 1);
             ++row) {
            held += text.size();
            if (++cells > kMaxWorkbookCells || held > kMaxUnpackedBytes) {
                return fail(workbookTooLarge());
            }
            row->cells.resize(std::max(row->cells.size(), column + 1));
            row->cells[column] = text;
        }
    }
    return {};
}

}  // namespace

Result<std::vector<Sheet>> readXls(const std::string& path, const QByteArray& bytes,
                                   std::vector<Error>& notices) {
    const void* book = nullptr;
    const int opened = freexl_open(QFile::encodeName(QString::fromStdString(path)).constData(), &book);
    const auto closing = qScopeGuard([&] { freexl_close(book); });
    unsigned int protection = 0;
    unsigned int count = 0;
    if (opened != FREEXL_OK || freexl_get_info(book, FREEXL_BIFF_PASSWORD, &protection) != FREEXL_OK ||
        protection == FREEXL_BIFF_OBFUSCATED ||
        freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &count) != FREEXL_OK || count == 0) {
        return fail(errc::kBadWorkbook);
    }
    auto extrasByName = readXlsExtras(
        compoundStream({bytes.constData(), static_cast<std::size_t>(bytes.size())}, "Workbook").value_or(""));
    if (extrasByName.empty()) {
        notices.emplace_back(errc::kOldWorkbook);
    }
    std::vector<Sheet> sheets;
    std::size_t cells = 0;
    std::size_t held = 0;
    for (unsigned int number = 0; number < count; ++number) {
        const auto index = static_cast<unsigned short>(number);
        const char* name = nullptr;
        unsigned int rows = 0;
        unsigned short columns = 0;
        if (freexl_get_worksheet_name(book, index, &name) != FREEXL_OK ||
            freexl_select_active_worksheet(book, index) != FREEXL_OK ||
            freexl_worksheet_dimensions(book, &rows, &columns) != FREEXL_OK) {
            return fail(errc::kBadWorkbook);
        }
        cells += std::size_t{rows} * columns;
        if (count > kMaxSheets || cells > kMaxWorkbookCells) {
            return fail(workbookTooLarge());
        }
        const XlsExtras& extras = extrasByName[xlsText(name)];
        if (extras.isHidden) {
            continue;
        }
        Sheet& sheet = sheets.emplace_back(Sheet{xlsText(name)});
        for (unsigned int line = 0; line < rows && columns > 0; ++line) {
            DelimitedRow row{.line = static_cast<int>(line + 1)};
            for (unsigned short column = 0; column < columns && column < kMaxDelimitedColumns; ++column) {
                const auto result = extras.results.find({line, column});
                std::string text =
                    result == extras.results.end() ? xlsCell(book, line, column) : result->second;
                if (!text.empty()) {
                    held += text.size();
                    row.cells.resize(column);
                    row.cells.push_back(std::move(text));
                }
            }
            if (held > kMaxUnpackedBytes || sheet.rows.size() == kMaxDelimitedRows) {
                return fail(held > kMaxUnpackedBytes ? workbookTooLarge() : tableTooLarge());
            }
            if (!row.cells.empty()) {
                sheet.rows.push_back(std::move(row));
            }
        }
        if (const Status filled = fillXlsMerges(extras, sheet, cells, held); !filled) {
            return fail(filled.error());
        }
    }
    return sheets;
}

}  // namespace panelside::import
