#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/type_questions.h"
#include "core/import/word_pairs.h"

namespace panelside::import {
namespace {

void askOrder(Inquiry& inquiry, const std::string& key, Error text, std::string_view likeliest,
              const EntryIndexes& concerned) {
    Question question{key,
                      std::move(text),
                      {{"ABCD", {errc::kOptionAbcd}},
                       {"CDAB", {errc::kOptionCdab}},
                       {"BADC", {errc::kOptionBadc}},
                       {"DCBA", {errc::kOptionDcba}}}};
    std::stable_partition(question.options.begin(), question.options.end(),
                          [&](const Option& option) { return option.value == likeliest; });
    inquiry.ask(std::move(question), concerned);
}

/// By a title, by the rows' own texts, or by the pairs of words that the list has elsewhere.
bool leansToLowFirst(const Inquiry& inquiry, const EntryIndexes& concerned) {
    constexpr std::size_t mostRows = 200;
    int lead = 0;
    const auto count = [&](std::optional<WordOrder> order) {
        lead += !order ? 0 : order == WordOrder::CDAB ? 1 : -1;
    };
    for (const std::size_t i : std::span(concerned).first(std::min(concerned.size(), mostRows))) {
        count(orderHintedBy(inquiry.entries[i]));
    }
    for (const Entry& entry : inquiry.entries) {
        count(entry.isFirstHalf && isJoined(entry, inquiry.decisions) ? entry.order : std::nullopt);
    }
    return lead > 0 || !meaningWithin("low-word-first", inquiry.layout.remarks).empty();
}

ValueType typeOfPair(const Entry& first) {
    if (first.type && registerCount(first.type->type) == 2) {
        return first.type->type;
    }
    return first.remarkedType == ValueType::F32
               ? ValueType::F32
               : integerType(first.type ? first.saysSigned : mayBeNegative(first), 2);
}

/// "Alarm high" and "Alarm low" may be two limits, and "Fault (high byte)" a value of its own.
bool mayBeTwoValues(const Entry& first) {
    const auto end = meaningOf(
        "limit-end", foldWord(first.name.substr(std::min(first.wholeName.size(), first.name.size()))));
    const bool namesLimit =
        end && (end->meaning == "always" || !meaningWithin("limit-name", foldWord(first.name)).empty());
    const bool isNamedTwice = !first.order && first.quantity() != "counter";
    return !first.isSurePair &&
           (first.isWritable() || namesLimit || isNamedTwice || first.isTemperature() || first.unit == "%");
}

/// Sure words show the type too, unless they may hold a float or a sign that the list does not name.
bool isProvenPair(const Entry& first) {
    if (first.type && registerCount(first.type->type) == 2) {
        return true;
    }
    const bool isWhole = first.type ? !first.type->leavesWidthOpen : first.step || first.factor;
    return first.isSurePair && isWhole && first.remarkedType != ValueType::F32 &&
           (first.saysSigned || (first.quantity() != "flow" && !first.isTemperature()));
}

void askAboutPairs(Inquiry& inquiry, const std::string& key, const EntryIndexes& pairs, bool mayBeApart) {
    const Entry& first = inquiry.entries[pairs.front()];
    Question question{
        key, {errc::kAskPairs, {{"first", first.name}, {"second", inquiry.entries[pairs.front() + 1].name}}}};
    const ValueType usual = typeOfPair(first);
    std::vector<ValueType> types = {ValueType::U32, ValueType::I32, ValueType::F32};
    if (std::ranges::any_of(pairs, [&](std::size_t i) { return typeOfPair(inquiry.entries[i]) != usual; })) {
        question.options.push_back(
            {std::string(kTypeByRow), Error(errc::kOptionJoin).because({errc::kOptionOwnTypes})});
    } else {
        std::stable_partition(types.begin(), types.end(), [&](ValueType type) { return type == usual; });
    }
    for (const ValueType type : types) {
        question.options.push_back(
            {std::string(typeName(type)), Error(errc::kOptionJoin).because(typeInWords(type))});
    }
    question.options.insert(
        inquiry.decisions.keepsReleased || mayBeApart ? question.options.begin() : question.options.end(),
        {"apart", {errc::kOptionApart}});
    inquiry.ask(std::move(question), pairs);
}

}  // namespace

void inquirePairs(Inquiry& inquiry) {
    enum Kind { Likely, Doubtful, Proven };
    std::map<Kind, EntryIndexes> byKind;
    std::vector<Entry>& entries = inquiry.entries;
    for (const std::size_t i : inquiry.where([](const Entry& entry) { return entry.isFirstHalf; })) {
        Entry& first = entries[i];
        if (i + 1 == entries.size() || !entries[i + 1].isSecondHalf) {
            continue;
        }
        first.saysSigned = first.saysSigned || (first.type && isSigned(first.type->type));
        const bool isProven = !inquiry.decisions.keepsReleased && isProvenPair(first);
        byKind[isProven ? Proven : mayBeTwoValues(first) ? Doubtful : Likely].push_back(i);
    }
    for (const auto& [kind, pairs] : byKind) {
        constexpr const char* keys[] = {"type.pair", "type.pair-limits", "type.pair-typed"};
        const std::string key = keys[kind == byKind.begin()->first ? Likely : kind];
        if (kind == Proven) {
            inquiry.settle(key, std::string(kTypeByRow));
        } else {
            askAboutPairs(inquiry, key, pairs, kind == Doubtful);
        }
        for (const std::size_t i : pairs) {
            entries[i].pairKey = entries[i + 1].pairKey = key;
            entries[i].pairType = typeOfPair(entries[i]);
        }
    }
}

/// "STRING(10)" counts characters in some lists and registers in others.
void inquireTextSizes(Inquiry& inquiry) {
    const EntryIndexes texts =
        inquiry.where([](const Entry& entry) { return entry.type && entry.type->size > 1; });
    int registers = 0;
    int characters = 0;
    for (const std::size_t i : texts) {
        const Entry& entry = inquiry.entries[i];
        const auto width = entry.count ? entry.count : entry.room;
        registers += width == entry.type->size ? 1 : 0;
        characters += width && *width < *entry.type->size ? 1 : 0;
    }
    if (texts.empty()) {
        return;
    }
    if (registers != characters) {
        inquiry.settle("type.text", registers > characters ? "registers" : "characters");
        return;
    }
    inquiry.ask({"type.text",
                 {errc::kAskTextSize, {{"value", inquiry.entries[texts.front()].typeText}}},
                 {{"characters", {errc::kOptionCharacters}}, {"registers", {errc::kOptionRegisters}}}},
                texts);
}

void inquireOrder(Inquiry& inquiry) {
    std::map<std::string, EntryIndexes> byWord;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             return registerCount(decidedType(entry, inquiry.decisions)) > 1 && !entry.order &&
                    !entry.isSecondHalf && inquiry.decisions.of(entry.typeKey) != "skip";
         })) {
        byWord[foldWord(inquiry.entries[i].orderWord)].push_back(i);
    }
    for (const auto& [word, concerned] : byWord) {
        const std::string& written = inquiry.entries[concerned.front()].orderWord;
        if (written.empty()) {
            const bool isHinted = !inquiry.decisions.keepsReleased && leansToLowFirst(inquiry, concerned);
            askOrder(inquiry, "order", {errc::kAskOrder}, isHinted ? "CDAB" : "ABCD", concerned);
        } else {
            const auto usual = meaningOf("usual-order", word);
            askOrder(inquiry, "order." + word, {errc::kAskOrderWord, {{"value", written}}},
                     usual ? usual->meaning : "CDAB", concerned);
        }
    }
    inquiry.list.order = parseOrder(inquiry.decisions.of("order")).value_or(WordOrder::ABCD);
}

}  // namespace panelside::import
