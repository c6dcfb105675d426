#include "core/import/register_list.h"

#include <algorithm>
#include <list>

#include "core/base/strings.h"
#include "core/files/errors.h"
#include "core/import/answers.h"
#include "core/import/entry_reader.h"
#include "core/import/errors.h"
#include "core/import/headers.h"
#include "core/import/inquiry.h"
#include "core/import/point_names.h"
#include "core/import/several_values.h"
#include "core/import/side_tables.h"
#include "core/import/text_tables.h"
#include "core/import/tool_formats.h"
#include "core/profiles/profile.h"

namespace panelside::import {
namespace {

/// Those that the answer names, or else the likeliest. The question is added if there are several.
Result<std::vector<const Sheet*>> chooseSheets(const std::vector<Sheet>& sheets, const Answers& answers,
                                               RegisterList& list) {
    std::vector<std::pair<const Sheet*, std::size_t>> lists;
    for (const bool needsHeader : {true, false}) {
        for (const Sheet& sheet : lists.empty() ? std::span(sheets) : std::span<const Sheet>()) {
            if (const std::size_t rows =
                    needsHeader && sheets.size() > 1 ? listedRowCount(sheet) : sheet.rows.size();
                rows > 0) {
                lists.emplace_back(&sheet, rows);
            }
        }
    }
    if (lists.empty()) {
        return fail(errc::kEmptyList);
    }
    std::stable_partition(lists.begin(), lists.end(),
                          [](const auto& each) { return namedHeaderLine(each.first->rows) != 0; });
    const auto answer = answers.find("sheet");
    Question question{"sheet",
                      {errc::kAskSheet},
                      {},
                      answer == answers.end() ? std::nullopt : std::optional(answer->second)};
    std::vector<const Sheet*> all;
    for (const auto& [sheet, rows] : lists) {
        all.push_back(sheet);
        question.options.push_back(
            {sheet->name, {errc::kOptionSheet, {{"value", sheet->name}, {"count", rows}}}});
    }
    if (all.size() > 1) {
        list.questions.push_back(question);
    }
    if (question.answer == kEverySheet) {
        return all;
    }
    const auto named = std::ranges::find(sheets, question.answer.value_or(all.front()->name), &Sheet::name);
    if (named == sheets.end()) {
        return fail(badAnswer("sheet", *question.answer, question.options));
    }
    return std::vector{&*named};
}

std::optional<Error> faultIn(const Block& block) {
    const Columns& columns = block.reading.columns;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::size_t first = *indexOf(columns, columns[i]);
        if (first != i && columns[i] != Column::Unused && columns[i] != Column::Description) {
            return Error(errc::kColumnTwice, {{"first", first + 1}, {"second", i + 1}});
        }
    }
    return block.namesThePoints() ? std::nullopt : std::optional<Error>(errc::kNoListHeader);
}

/// An address column that was told by its cells alone, among others like it.
void askAboutAddressColumn(Inquiry& inquiry) {
    const ColumnReading& reading = inquiry.layout.blocks.front().reading;
    if (std::ranges::count(reading.doubtful, Column::Address) > 0 && !inquiry.entries.empty()) {
        confirmAddressColumn(inquiry, inquiry.entries.front());
    }
}

/// A column of 3s and 4s may as well count bytes or decimals.
void askAboutFunctionColumn(Inquiry& inquiry) {
    const ColumnReading& reading = inquiry.layout.blocks.front().reading;
    if (const auto index = indexOf(reading.columns, Column::Function);
        index && std::ranges::count(reading.doubtful, Column::Function) > 0) {
        inquiry.ask({"column." + std::to_string(*index + 1),
                     {errc::kAskFunctionColumn, {{"column", *index + 1}}},
                     {{"function", {errc::kOptionFunctionColumn}}, {"unused", {errc::kOptionUnusedColumn}}}},
                    {});
    }
}

void showEffects(Inquiry& inquiry) {
    const std::size_t skipped = inquiry.list.questions.size() - inquiry.concerned.size();
    for (std::size_t n = 0; n < inquiry.concerned.size(); ++n) {
        Question& question = inquiry.list.questions[skipped + n];
        constexpr std::size_t mostExamples = 6;
        const std::span<const std::size_t> rows = inquiry.concerned[n];
        Decisions decisions = inquiry.decisions;
        for (Option& option : question.options) {
            decisions.answers[question.key] = option.value;
            for (const std::size_t i : rows.first(std::min(rows.size(), mostExamples))) {
                option.examples.push_back({inquiry.entries[i].row, makePoint(inquiry.entries[i], decisions)});
            }
        }
    }
}

/// "n/a" may mean that there is no scale, or that nobody knew it.
void noteMissingScales(const Layout& layout, RegisterList& list) {
    std::vector<std::pair<int, std::string_view>> found;
    for (const Block& block : layout.blocks) {
        for (const Column column : {Column::Scale, Column::Divisor, Column::Decimals}) {
            const auto index = indexOf(block.reading.columns, column);
            for (std::size_t i = block.first; index && i < block.end; ++i) {
                const ListRow& row = list.rows[i];
                if (row.point && isNumeric(row.point->type) && row.point->scale == Decimal(1) &&
                    foldWord(row.source.cell(*index)) == "na") {
                    found.emplace_back(row.source.line, row.source.cell(*index));
                }
            }
        }
    }
    if (!found.empty()) {
        list.notices.push_back(
            {errc::kAssumedScale,
             {{"count", found.size()}, {"line", found.front().first}, {"value", found.front().second}}});
    }
}

void noteUnreadRules(Inquiry& inquiry) {
    const auto found = inquiry.where(
        [&](const Entry& entry) { return !entry.unreadRule.empty() && inquiry.list.rows[entry.row].point; });
    if (!found.empty()) {
        const Entry& first = inquiry.entries[found.front()];
        inquiry.list.notices.push_back({errc::kLeftReadOnly,
                                        {{"count", found.size()},
                                         {"line", inquiry.list.rows[first.row].source.line},
                                         {"value", first.unreadRule}}});
    }
}

void noteAssumptions(Inquiry& inquiry) {
    RegisterList& list = inquiry.list;
    const Block& block = inquiry.layout.blocks.front();
    std::vector<std::string> unused;
    for (std::size_t i = 0; i < list.columns.size(); ++i) {
        if (list.columns[i] == Column::Unused && !list.headers[i].empty() && i != inquiry.baseColumn) {
            unused.push_back(list.headers[i]);
        }
    }
    if (!block.has(Column::Access) && std::ranges::none_of(list.rows, [](const ListRow& row) {
            return row.point && row.point->writable;
        })) {
        list.notices.emplace_back(errc::kAssumedAccess);
    }
    if (!unused.empty()) {
        list.notices.push_back({errc::kColumnsUnused, {{"columns", join(unused, ", ")}}});
    }
}

Status readRows(const Layout& layout, const ListFile& file, const ListOptions& options, RegisterList& list) {
    Inquiry inquiry{layout,
                    file.name,
                    options.answers,
                    list,
                    readEntries(layout, list, options.keepsReleased),
                    {options.answers, options.keepsReleased}};
    askAboutAddressColumn(inquiry);
    askAboutFunctionColumn(inquiry);
    for (const auto step : {refusePlcAddresses, addBases,
                            gatherHints,        measureEntries,
                            inquireBases,       inquireUnit,
                            inquireParts,       shareRegisters,
                            inquireAddresses,   inquirePairs,
                            inquireTypes,       inquireMissingTypes,
                            inquireTextSizes,   inquirePackedValues,
                            linkExponents,      inquireUnitSteps,
                            inquireRemarks,     inquireScale,
                            inquireOffset,      inquireOrder,
                            inquireTable,       dropLesserMatters,
                            inquireLimits,      inquireAccess}) {
        step(inquiry);
    }
    for (const Entry& entry : inquiry.entries) {
        ListRow& row = list.rows[entry.row];
        row.point = makePoint(entry, inquiry.decisions);
        if (row.point) {
            row.statesOrder = statesOrder(entry, *row.point);
        } else {
            leaveOut(row, row.point.error());
        }
    }
    const std::vector<std::size_t> origins = addFurtherValues(inquiry);
    settleNames(inquiry.entries, list.rows);
    showEffects(inquiry);
    if (list.pointCount() > kMaxProfilePoints) {
        return fail(errc::kTooManyEntries, {{"limit", kMaxProfilePoints}});
    }
    noteMissingScales(layout, list);
    noteUnreadRules(inquiry);
    noteAssumptions(inquiry);
    placeFurtherValues(list, origins);
    return checkAnswersAreAsked(options.answers, list);
}

}  // namespace

std::size_t RegisterList::pointCount() const {
    return std::ranges::count_if(rows, [](const ListRow& row) { return row.point.has_value(); });
}

std::size_t RegisterList::openQuestionCount() const {
    return std::ranges::count_if(questions, [](const Question& question) { return !question.answer; });
}

std::vector<Error> RegisterList::errors() const {
    if (fault) {
        return {*fault};
    }
    std::vector<Error> found;
    for (const ListRow& row : rows) {
        if (row.isBad()) {
            found.push_back(row.point.error());
        }
    }
    return found.empty() && pointCount() == 0 ? std::vector<Error>{errc::kEmptyList} : found;
}

Result<RegisterList> readRegisterList(const ListFile& file, const ListOptions& options) {
    if (const Status valid = checkAnswers(options.answers); !valid) {
        return fail(valid.error());
    }
    RegisterList list{.notices = file.notices};
    std::vector<Sheet> ofText;
    if (file.sheets.empty()) {
        auto table = splitList(file.text, options.separator);
        if (!table) {
            return fail(table.error());
        }
        list.separator = table->separator;
        ofText.push_back({{}, std::move(table->rows)});
    }
    auto sheets = chooseSheets(file.sheets.empty() ? ofText : file.sheets, options.answers, list);
    if (!sheets) {
        return fail(sheets.error());
    }
    const auto plain = sheets->size() == 1 ? plainListOfExport(*sheets->front()) : std::nullopt;
    ListOptions reading = options;
    if (plain) {
        sheets->front() = &*plain;
        reading.headerLine.reset();
        reading.answers.emplace("offset", "add");
        reading.answers.emplace("access", "write-only");
    }
    std::list<Sheet> stacked;
    for (const Sheet*& sheet : *sheets) {
        if (auto one = plain || options.keepsReleased || options.headerLine ? std::nullopt
                                                                            : stackSideTables(*sheet)) {
            sheet = &stacked.emplace_back(std::move(*one));
        }
    }
    Layout layout = layOut(*sheets, reading);
    list.headerLine = layout.headerLine;
    list.headers = layout.blocks.front().headers;
    list.columns = layout.blocks.front().reading.columns;
    list.fault = faultIn(layout.blocks.front());
    list.rows.reserve(layout.rows.size());
    for (DelimitedRow& source : layout.rows) {
        leaveOut(list.rows.emplace_back(ListRow{std::move(source), fail(errc::kRowIsHeader)}),
                 list.fault.value_or(Error(errc::kRowIsHeader)));
    }
    if (const Status read = list.fault ? Status() : readRows(layout, file, reading, list); !read) {
        return fail(read.error());
    }
    return list;
}

}  // namespace panelside::import
