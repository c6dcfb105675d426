#include <algorithm>

#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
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

std::vector<std::string> typesOfWidth(const Entry& first, int width, ValueType likeliest) {
    std::vector<std::string> values = width == 4 ? std::vector<std::string>{"u64", "i64", "f64", "string"}
                                                 : std::vector<std::string>{"f32", "u32", "i32"};
    std::stable_partition(values.begin(), values.end(),
                          [&](const std::string& value) { return value == typeName(likeliest); });
    if (!first.count) {
        values.insert(values.end(), {"u16", "i16"});
    }
    return values;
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
        askAboutWideRows();
        for (const auto& [type, concerned] : remarked_) {
            const std::string name(typeName(type));
            askUntyped(
                inquiry_, "type.said-" + name,
                Error(errc::kAskRemarkedType, {{"count", concerned.size()}}).because(typeInWords(type)),
                type == ValueType::String
                    ? std::vector<std::string>{name, "u16"}
                    : typesOfWidth(inquiry_.entries[concerned.front()], registerCount(type), type),
                concerned);
        }
        if (!temperatures_.empty()) {
            askUntyped(inquiry_, "type.temperature", {errc::kAskSign}, {"i16", "u16"}, temperatures_);
        }
        if (!flows_.empty()) {
            askUntyped(inquiry_, "type.sign", {errc::kAskFlowSign}, {"i16", "u16"}, flows_);
        }
        if (hasNarrow_ && (!titleSaysSigned_ || inquiry_.decisions.keepsReleased)) {
            inquiry_.list.notices.emplace_back(errc::kAssumedType);
        }
    }

private:
    void sort(std::size_t i, int width) {
        Entry& entry = inquiry_.entries[i];
        const auto said = fittingRemarkedType(entry);
        const bool keepsReleased = inquiry_.decisions.keepsReleased;
        const bool isSaidWide = said && (said == ValueType::String || registerCount(*said) > 1);
        if (isSaidWide && (!keepsReleased || !entry.count)) {
            remarked_[*said].push_back(i);
        } else if (width > 2 && entry.count && !keepsReleased && entry.quantity().empty() &&
                   entry.unit.empty() && width != 4) {
            remarked_[ValueType::String].push_back(i);
        } else if (width == 2 || width == 4) {
            const bool isScaled =
                entry.step || entry.remarkedStep || (entry.factor && entry.factor->number != Decimal(1));
            const bool hasSign = entry.saysSigned || hasNegativeLimit(entry) || entry.quantity() == "flow" ||
                                 entry.isTemperature();
            wide_[{width, !isScaled || width == 4 || keepsReleased ? ValueType::F32
                          : hasSign                                ? ValueType::I32
                                                                   : ValueType::U32}]
                .push_back(i);
        } else {
            hasNarrow_ = true;
            const bool isOpen =
                !entry.min && !entry.range && said != ValueType::U16 && choicesIn(entry.codes).empty();
            if (hasNegativeLimit(entry) || ((titleSaysSigned_ || entry.saysSigned) && !keepsReleased)) {
                entry.type = TypeWord{ValueType::I16};
            } else if (isOpen && entry.isTemperature()) {
                temperatures_.push_back(i);
            } else if (isOpen && entry.quantity() == "flow") {
                flows_.push_back(i);
            }
        }
    }

    /// Scaled rows are seldom floats, so they get a question of their own.
    void askAboutWideRows() {
        std::set<int> asked;
        for (const auto& [kind, concerned] : wide_) {
            const auto [width, type] = kind;
            std::string key = "type.none-" + std::to_string(width);
            key += asked.insert(width).second ? "" : "-" + std::string(typeName(type));
            askUntyped(inquiry_, key, {errc::kAskUntyped, {{"count", width}}},
                       typesOfWidth(inquiry_.entries[concerned.front()], width, type), concerned);
        }
    }

    Inquiry& inquiry_;
    EntryIndexes rows_;
    bool titleSaysSigned_ = meaningWithin("title-sign", inquiry_.layout.remarks) == "signed";
    bool hasNarrow_ = false;
    std::map<std::pair<int, ValueType>, EntryIndexes> wide_;
    std::map<ValueType, EntryIndexes> remarked_;
    EntryIndexes temperatures_;
    EntryIndexes flows_;
};

}  // namespace

void inquireMissingTypes(Inquiry& inquiry) {
    UntypedRows(inquiry, inquiry.where([&](const Entry& entry) {
        return entry.typeText.empty() && !entry.field && !isInBits(entry, inquiry.list.addressing);
    })).run();
}

}  // namespace panelside::import
