#include <algorithm>

#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
#include "core/import/several_values.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

/// The type that the row's own text names, if the addresses leave room for it.
std::optional<ValueType> fittingRemarkedType(const Entry& entry) {
    if (!entry.remarkedType) {
        return std::nullopt;
    }
    const bool isText = entry.remarkedType == ValueType::String;
    const int width = isText ? 2 : registerCount(*entry.remarkedType);
    const bool fits = entry.count && !isText
                          ? entry.count == width
                          : entry.count.value_or(entry.room.value_or(isText ? 0 : width)) >= width;
    return fits ? entry.remarkedType : std::nullopt;
}

/// --map takes the first answer, which must stay an unsigned word.
void askUntyped(Inquiry& inquiry, const std::string& key, Error text, std::vector<std::string> values,
                const EntryIndexes& concerned) {
    if (inquiry.decisions.keepsReleased) {
        std::stable_partition(values.begin(), values.end(),
                              [](const std::string& value) { return value == "u16"; });
    }
    askType(inquiry, key, std::move(text), values, concerned);
}

class UntypedRows {
public:
    UntypedRows(Inquiry& inquiry, EntryIndexes rows) : inquiry_(inquiry), rows_(std::move(rows)) {}

    void run() {
        const int stride =
            rows_.size() < 3 || 2 * rows_.size() < inquiry_.entries.size() ? 1 : usualWidth(inquiry_, rows_);
        const std::set<std::size_t> spaced = spacedByTwo(inquiry_, rows_);
        for (const std::size_t i : rows_) {
            if (const Entry& entry = inquiry_.entries[i]; !isJoined(entry, inquiry_.decisions)) {
                sort(i, entry.count.value_or(stride == 1 && spaced.contains(i) ? 2 : stride));
            }
        }
        for (const auto& [width, concerned] : wide_) {
            askAboutWideRows("type.none-" + std::to_string(width), {errc::kAskUntyped, {{"count", width}}},
                             concerned);
        }
        if (!said_.empty()) {
            askAboutWideRows("type.said", saidToBe(shownType(said_.front()), said_), said_);
        }
        if (!texts_.empty()) {
            askUntyped(inquiry_, "type.said-string", saidToBe(ValueType::String, texts_), {"string", "u16"},
                       texts_);
        }
        if (!runs_.empty()) {
            askUntyped(inquiry_, "type.none-many",
                       {errc::kAskUntyped, {{"count", *inquiry_.entries[runs_.front()].count}}},
                       {"u16", "i16", "string", "f32", "u32", "i32"}, runs_);
        }
        askAboutSigns();
        if (hasNarrow_ && (titleSign_ != "signed" || inquiry_.decisions.keepsReleased)) {
            inquiry_.list.notices.emplace_back(errc::kAssumedType);
        }
    }

private:
    static Error saidToBe(ValueType type, const EntryIndexes& rows) {
        return Error(errc::kAskRemarkedType, {{"count", rows.size()}}).because(typeInWords(type));
    }

    ValueType shownType(std::size_t i) const { return *inquiry_.entries[i].typeByAnswer.at(kTypeByRow); }

    void sort(std::size_t i, int width) {
        Entry& entry = inquiry_.entries[i];
        const auto said = fittingRemarkedType(entry);
        const bool keepsReleased = inquiry_.decisions.keepsReleased;
        const bool isSaidWide = said && (said == ValueType::String || registerCount(*said) > 1) &&
                                (!keepsReleased || !entry.count);
        if (isSaidWide && said == ValueType::String) {
            texts_.push_back(i);
        } else if (isSaidWide) {
            show(entry, *said);
            said_.push_back(i);
        } else if (width > 2 && width != 4 && entry.count && !keepsReleased) {
            // Any other span is refused as too long.
            if (mayBeText(entry) || valuesInSpan(entry, ValueType::U16) > 1) {
                (mayBeText(entry) ? texts_ : runs_).push_back(i);
            }
        } else if (width == 2 || width == 4) {
            const bool isScaled = entry.step || entry.remarkedStep || entry.divided != Decimal(1) ||
                                  (entry.factor && entry.factor->number != Decimal(1));
            const bool isWhole =
                isScaled || entry.statesSign ||
                (entry.unit.empty() && !meaningWithin("whole-name", foldWord(entry.name)).empty());
            show(entry, width == 2 && (!isWhole || keepsReleased)
                            ? ValueType::F32
                            : integerType(!keepsReleased && mayBeNegative(entry), width));
            wide_[width].push_back(i);
        } else {
            sortNarrow(i, said);
        }
    }

    static void show(Entry& entry, ValueType type) {
        entry.typeByAnswer = {{kTypeByRow, type},
                              {kTypeWhole, integerType(mayBeNegative(entry), registerCount(type))}};
    }

    void sortNarrow(std::size_t i, std::optional<ValueType> said) {
        Entry& entry = inquiry_.entries[i];
        hasNarrow_ = true;
        if (hasNegativeLimit(entry) ||
            ((titleSign_ == "signed" || entry.saysSigned) && !inquiry_.decisions.keepsReleased)) {
            entry.type = TypeWord{ValueType::I16};
        } else if (!entry.min && !entry.range && said != ValueType::U16 && choicesIn(entry.codes).empty()) {
            if (entry.isTemperature() || entry.quantity() == "flow") {
                mayBeSigned_.push_back(i);
            } else if (inquiry_.decisions.of("type.sign") == "all" && !entry.statesSign) {
                entry.type = TypeWord{ValueType::I16};
            }
        }
    }

    void askAboutWideRows(const std::string& key, Error text, const EntryIndexes& concerned) {
        std::map<ValueType, std::size_t> shown;
        std::set<std::optional<ValueType>> wholes;
        for (const std::size_t i : concerned) {
            ++shown[shownType(i)];
            wholes.insert(inquiry_.entries[i].typeByAnswer.at(kTypeWhole));
        }
        const auto [usual, count] =
            *std::ranges::max_element(shown, {}, &std::pair<const ValueType, std::size_t>::second);
        std::vector<std::string> values = registerCount(usual) == 4
                                              ? std::vector<std::string>{"u64", "i64", "f64", "string"}
                                              : std::vector<std::string>{"f32", "u32", "i32"};
        std::stable_partition(values.begin(), values.end(),
                              [name = typeName(usual)](const std::string& value) { return value == name; });
        if (wholes.size() > 1) {
            values.emplace(values.begin() + 1, kTypeWhole);
        }
        // A few scaled rows among floats are likely floats too.
        if (shown.size() > 1 && (key == "type.said" || !isFloat(usual) || 4 * count < 3 * concerned.size())) {
            values.emplace(values.begin(), kTypeByRow);
        }
        if (!inquiry_.entries[concerned.front()].count) {
            values.insert(values.end(), {"u16", "i16"});
        }
        askUntyped(inquiry_, key, std::move(text), values, concerned);
    }

    void askAboutSigns() {
        if (mayBeSigned_.empty()) {
            return;
        }
        std::set<bool> kinds;
        for (const std::size_t i : mayBeSigned_) {
            Entry& entry = inquiry_.entries[i];
            entry.typeKey = "type.sign";
            entry.typeByAnswer = {{"temperatures", integerType(entry.isTemperature(), 1)},
                                  {"all", ValueType::I16}};
            kinds.insert(entry.isTemperature());
        }
        Question question{"type.sign",
                          {errc::kAskSign, {{"value", inquiry_.entries[mayBeSigned_.front()].name}}},
                          {{"i16", {errc::kOptionLikelySigned}}}};
        if (kinds.size() > 1) {
            question.options.push_back({"temperatures", {errc::kOptionTemperaturesSigned}});
        }
        const bool leansToUnsigned = inquiry_.decisions.keepsReleased || titleSign_ == "unsigned";
        question.options.insert(leansToUnsigned ? question.options.begin() : question.options.end(),
                                {"u16", {errc::kOptionNoneSigned}});
        question.options.push_back({"all", {errc::kOptionAllSigned}});
        question.options.push_back({"skip", {errc::kOptionLeaveOut}});
        inquiry_.ask(std::move(question), mayBeSigned_);
    }

    Inquiry& inquiry_;
    EntryIndexes rows_;
    std::string_view titleSign_ = meaningWithin("title-sign", inquiry_.layout.remarks);
    bool hasNarrow_ = false;
    std::map<int, EntryIndexes> wide_;
    /// Their texts name a wide type.
    EntryIndexes said_;
    EntryIndexes texts_;
    /// They span more registers than one number takes.
    EntryIndexes runs_;
    EntryIndexes mayBeSigned_;
};

}  // namespace

void inquireMissingTypes(Inquiry& inquiry) {
    UntypedRows(inquiry, inquiry.where([&](const Entry& entry) {
        return entry.typeText.empty() && !entry.field && !isInBits(entry, inquiry.list.addressing);
    })).run();
}

}  // namespace panelside::import
