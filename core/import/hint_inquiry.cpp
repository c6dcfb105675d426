#include <algorithm>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

/// The entries whose registers hold whole numbers, by the answers so far.
template <typename Test>
std::vector<std::size_t> wholeNumbers(const Inquiry& inquiry, Test test) {
    return inquiry.where([&](const Entry& entry) {
        if (!test(entry) || entry.isBit() || (entry.type && entry.type->isBcd)) {
            return false;
        }
        const ValueType type = decidedType(entry, inquiry.decisions);
        return isNumeric(type) && !isFloat(type);
    });
}

void askToApply(Inquiry& inquiry, const std::string& key, ErrorCode text,
                const std::vector<std::size_t>& rows, bool mayBeInverse) {
    if (rows.empty()) {
        return;
    }
    Question question{key,
                      {text, {{"count", rows.size()}}},
                      {{"apply", {errc::kOptionApplyRemarks}}, {"ignore", {errc::kOptionPlainRegisters}}}};
    if (inquiry.decisions.keepsReleased) {
        std::swap(question.options[0], question.options[1]);
    }
    if (mayBeInverse) {
        question.options.push_back({"multiply", {errc::kOptionMultiplyRemarks}});
    }
    inquiry.ask(std::move(question), rows);
}

/// A title, a header or a footnote speaks of a step, for rows that it does not name.
void askAboutNotes(Inquiry& inquiry) {
    const auto note = std::ranges::find_if(inquiry.notes, [](const std::string& text) {
        constexpr std::size_t longestText = 400;
        return text.size() <= longestText && hasLetters(text) && choicesIn(text).empty() &&
               stepInRemark(text);
    });
    if (note == inquiry.notes.end() || inquiry.hasScaleColumn()) {
        return;
    }
    auto rows = wholeNumbers(inquiry, [](const Entry& entry) {
        return !entry.step && !entry.remarkedStep && !entry.field && choicesIn(entry.codes).empty() &&
               choicesIn(entry.help).empty();
    });
    // A list whose rows give their own steps needs no note for them.
    const std::size_t stepped =
        inquiry.where([](const Entry& entry) { return entry.step || entry.remarkedStep; }).size();
    if (rows.empty() || 4 * stepped > rows.size()) {
        return;
    }
    const auto those = [&](auto test) {
        const auto rest = std::stable_partition(rows.begin(), rows.end(),
                                                [&](std::size_t i) { return test(inquiry.entries[i]); });
        return rest != rows.begin() && rest != rows.end();
    };
    constexpr std::size_t longestNote = 80;
    const std::string shown =
        typeable(note->substr(0, note->size() > longestNote ? note->rfind(' ', longestNote) : longestNote));
    Question question{
        "scale.note", {errc::kAskNote, {{"value", shown}}}, {{"all", {errc::kOptionEveryNumber}}}};
    if (those([](const Entry& entry) { return !entry.unit.empty(); })) {
        question.options.insert(question.options.begin(), {"units", {errc::kOptionRowsWithUnit}});
    }
    const bool isMeant = meaningWithin("quantity", foldWord(*note)) == "temperature";
    const bool isLikely = isMeant || !meaningWithin("every-row", foldWord(*note)).empty();
    if (those([](const Entry& entry) { return entry.isTemperature(); })) {
        question.options.insert(isMeant ? question.options.begin() : question.options.end(),
                                {"temperatures", {errc::kOptionTemperatures}});
    }
    question.options.insert(
        inquiry.decisions.keepsReleased || !isLikely ? question.options.begin() : question.options.end(),
        {"ignore", {errc::kOptionPlainRegisters}});
    const Decimal step = stepInRemark(*note)->step;
    for (const std::size_t i : rows) {
        inquiry.entries[i].stepOfNote = step;
    }
    inquiry.ask(std::move(question), std::move(rows));
}

}  // namespace

void gatherHints(Inquiry& inquiry) {
    inquiry.notes = inquiry.layout.titles;
    readRowHints(inquiry);
    for (const Block& each : inquiry.layout.blocks) {
        std::ranges::copy(each.headers, std::back_inserter(inquiry.notes));
    }
    // Footnotes. A section's title speaks of its own rows.
    const std::size_t last = inquiry.entries.empty() ? 0 : inquiry.entries.back().row;
    for (std::size_t i = 0; i < inquiry.list.rows.size(); ++i) {
        const ListRow& row = inquiry.list.rows[i];
        const Error& cause = *row.point.error().cause;
        if (i > last && (cause.is(errc::kRowIsRemark) || cause.is(errc::kRowIsSection))) {
            inquiry.notes.push_back(join(row.source.cells, " "));
        }
    }
}

void inquireRemarks(Inquiry& inquiry) {
    const auto remarked =
        wholeNumbers(inquiry, [](const Entry& entry) { return entry.remarkedStep.has_value(); });
    askToApply(inquiry, "scale.remarks", errc::kAskRemarks, remarked,
               std::ranges::any_of(
                   remarked, [&](std::size_t i) { return inquiry.entries[i].remarkedStep->mayBeInverse; }));
    askToApply(
        inquiry, "scale.limits", errc::kAskStepOfLimits,
        wholeNumbers(inquiry, [](const Entry& entry) { return entry.stepOfLimits && !entry.remarkedStep; }),
        false);
    askAboutNotes(inquiry);
}

}  // namespace panelside::import
