#include <zip.h>

#include <algorithm>
#include <map>
#include <memory>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "ui/lists/workbooks.h"
#include "ui/lists/xml_document.h"

namespace panelside::import {
namespace {

struct CellPlace {
    std::size_t column = 0;
    int line = 0;
};

/// "AB12"
CellPlace cellPlace(std::string_view reference) {
    const auto digits = std::min(reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"), reference.size());
    std::size_t column = 0;
    for (const char letter : reference.substr(0, std::min<std::size_t>(digits, 4))) {
        column = 26 * column + static_cast<std::size_t>(letter - 'A' + 1);
    }
    return {column, static_cast<int>(parseInteger(reference.substr(digits), 1, 2'000'000).value_or(0))};
}

/// Without the phonetic runs that Japanese Excel adds.
std::string richText(const pugi::xml_node& item) {
    std::string text = item.child_value("t");
    for (const pugi::xml_node run : item.children("r")) {
        text += run.child_value("t");
    }
    constexpr std::string_view carriageReturn = "_x000D_";
    for (auto at = text.find(carriageReturn); at != std::string::npos; at = text.find(carriageReturn, at)) {
        text.erase(at, carriageReturn.size());
    }
    return text;
}

class XlsxReader {
public:
    explicit XlsxReader(zip_t* archive) : archive_(archive) {}

    Result<std::vector<Sheet>> read() {
        std::map<std::string, std::string> partById;
        std::string sharedPart;
        Status done = withPart("xl/_rels/workbook.xml.rels", [&](const pugi::xml_node& root) {
            for (const pugi::xml_node relation : root.children("Relationship")) {
                const std::string target = relation.attribute("Target").value();
                const std::string part = target.starts_with('/') ? target.substr(1) : "xl/" + target;
                const std::string_view type = relation.attribute("Type").value();
                sharedPart = type.ends_with("/sharedStrings") ? part : sharedPart;
                partById[relation.attribute("Id").value()] = type.ends_with("/worksheet") ? part : "";
            }
            return Status();
        });
        if (done && !sharedPart.empty()) {
            done = withPart(sharedPart, [&](const pugi::xml_node& root) {
                std::ranges::transform(root.children("si"), std::back_inserter(shared_), richText);
                return Status();
            });
        }
        return done
            .and_then([&] {
                return withPart("xl/workbook.xml",
                                [&](const pugi::xml_node& root) { return readSheets(root, partById); });
            })
            .map([&] { return std::move(sheets_); });
    }

private:
    template <typename Use>
    Status withPart(const std::string& name, Use use) {
        zip_stat_t stat;
        if (zip_stat(archive_, name.c_str(), ZIP_FL_NOCASE, &stat) != 0) {
            return fail(errc::kBadWorkbook);
        }
        if (stat.size > kMaxUnpackedBytes - unpacked_) {
            return fail(workbookTooLarge());
        }
        unpacked_ += stat.size;
        // No more is unpacked than was declared. The read at the end checks the part's CRC.
        std::string text(stat.size, '\0');
        char beyond = 0;
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen_index(archive_, stat.index, 0), zip_fclose);
        if (!file || zip_fread(file.get(), text.data(), text.size()) != std::ssize(text) ||
            zip_fread(file.get(), &beyond, 1) != 0) {
            return fail(errc::kBadWorkbook);
        }
        pugi::xml_document document;
        return parseXml(text, document).and_then([&] { return use(document.document_element()); });
    }

    Status readSheets(const pugi::xml_node& workbook, std::map<std::string, std::string>& partById) {
        for (const pugi::xml_node sheet : workbook.child("sheets").children("sheet")) {
            const auto id = sheet.find_attribute([](const pugi::xml_attribute& each) {
                return std::string_view(each.name()).ends_with(":id");
            });
            const std::string& part = partById[id.value()];
            if (part.empty() || lowerCase(sheet.attribute("state").value()).ends_with("hidden")) {
                continue;
            }
            if (sheets_.size() == kMaxSheets) {
                return fail(workbookTooLarge());
            }
            sheets_.push_back(
                {isValidUtf8(sheet.attribute("name").value()) ? sheet.attribute("name").value() : "?"});
            if (Status read = withPart(part, [&](const pugi::xml_node& root) { return readRows(root); });
                !read) {
                return read;
            }
        }
        return {};
    }

    std::string cellText(const pugi::xml_node& cell) const {
        const std::string_view type = cell.attribute("t").value();
        const char* value = cell.child_value("v");
        if (type == "s") {
            const auto index = parseInteger(value, 0, std::ssize(shared_) - 1);
            return index ? shared_[*index] : "";
        }
        if (type == "inlineStr") {
            return richText(cell.child("is"));
        }
        if (type == "b") {
            return *value == '1' ? "TRUE" : "FALSE";
        }
        // A formula that was saved without its result must not pass for an empty cell.
        if (*value == 0 && !cell.child("f").empty() && type != "str") {
            return "=" + std::string(cell.child_value("f"));
        }
        bool isNumber = false;
        const bool mayBeRounded = (type.empty() || type == "n") &&
                                  std::string_view(value).find_first_of(".Ee") != std::string_view::npos;
        const double number = mayBeRounded ? QByteArray(value).toDouble(&isNumber) : 0;
        return isNumber ? cellNumber(number) : value;
    }

    /// Shared texts and merges multiply, so what the cells hold is bounded too.
    Status put(DelimitedRow& row, std::size_t column, std::string_view text) {
        if (text.empty() || column == 0 || column > kMaxDelimitedColumns) {
            return {};
        }
        cells_ += column > row.cells.size() ? column - row.cells.size() : 1;
        held_ += text.size();
        if (cells_ > kMaxWorkbookCells || held_ > kMaxUnpackedBytes) {
            return fail(workbookTooLarge());
        }
        if (!isValidUtf8(text)) {
            return fail(errc::kBadWorkbook);
        }
        row.cells.resize(std::max(row.cells.size(), column));
        row.cells[column - 1] = text;
        return {};
    }

    Status readRows(const pugi::xml_node& worksheet) {
        std::vector<DelimitedRow>& rows = sheets_.back().rows;
        int line = 0;
        for (const pugi::xml_node source : worksheet.child("sheetData").children("row")) {
            line = std::max(line + 1, cellPlace(source.attribute("r").value()).line);
            DelimitedRow row{.line = line};
            std::size_t column = 0;
            for (const pugi::xml_node cell : source.children("c")) {
                column = std::max(column + 1, cellPlace(cell.attribute("r").value()).column);
                if (Status stored = put(row, column, withoutPadding(cellText(cell))); !stored) {
                    return stored;
                }
            }
            if (!row.cells.empty()) {
                rows.push_back(std::move(row));
            }
            if (rows.size() > kMaxDelimitedRows) {
                return fail(tableTooLarge());
            }
        }
        return fillMerges(worksheet, rows);
    }

    /// Down only: a title that is merged across stays one cell.
    Status fillMerges(const pugi::xml_node& worksheet, std::vector<DelimitedRow>& rows) {
        for (const pugi::xml_node merge : worksheet.child("mergeCells").children("mergeCell")) {
            const std::string_view range = merge.attribute("ref").value();
            const CellPlace from = cellPlace(range.substr(0, range.find(':')));
            const CellPlace to = cellPlace(range.substr(range.find(':') + 1));
            auto row = std::ranges::lower_bound(rows, from.line, {}, &DelimitedRow::line);
            const std::string text(row == rows.end() || row->line != from.line || from.column == 0
                                       ? ""
                                       : row->cell(from.column - 1));
            for (; !text.empty() && row != rows.end() && row->line <= to.line; ++row) {
                if (Status stored = put(*row, from.column, text); !stored) {
                    return stored;
                }
            }
        }
        return {};
    }

    zip_t* archive_;
    std::vector<std::string> shared_;
    std::vector<Sheet> sheets_;
    std::size_t unpacked_ = 0;
    std::size_t cells_ = 0;
    std::size_t held_ = 0;
};

}  // namespace

Error workbookTooLarge() {
    return {errc::kWorkbookTooLarge,
            {{"size", kMaxUnpackedBytes / 1'000'000},
             {"sheets", kMaxSheets},
             {"cells", kMaxWorkbookCells},
             {"depth", kMaxXmlDepth}}};
}

std::string cellNumber(double number) {
    constexpr int shownDigits = 15;
    return QByteArray::number(number, 'g', shownDigits).toStdString();
}

Result<std::vector<Sheet>> readXlsx(const QByteArray& bytes) {
    zip_source_t* source =
        zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr), zip_discard);
    if (!archive) {
        zip_source_free(source);
        return fail(errc::kBadWorkbook);
    }
    return XlsxReader(archive.get()).read();
}

}  // namespace panelside::import
