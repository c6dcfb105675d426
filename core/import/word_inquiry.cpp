#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

void askOrder(Inquiry& inquiry, const std::string& key, Error text, bool leansToLowFirst,
              const EntryIndexes& concerned) {
    Question question{key,
                      std::move(text),
                      {{"ABCD", {errc::kOptionAbcd}},
                       {"CDAB", {errc::kOptionCdab}},
                       {"BADC", {errc::kOptionBadc}},
                       {"DCBA", {errc::kOptionDcba}}}};
    if (leansToLowFirst) {
        std::swap(question.options[0], question.options[1]);
    }
    inquiry.ask(std::move(question), concerned);
}

bool maySign(const Entry& entry) {
    return !entry.type && (entry.quantity() == "flow" || entry.isTemperature());
}

void askAboutPairs(Inquiry& inquiry, const std::string& key, const EntryIndexes& pairs, bool mayBeApart) {
    const Entry& first = inquiry.entries[pairs.front()];
    Question question{
        key, {errc::kAskPairs, {{"first", first.name}, {"second", inquiry.entries[pairs.front() + 1].name}}}};
    std::vector<ValueType> types = {ValueType::U32, ValueType::I32, ValueType::F32};
    if ((first.type && isFloat(first.type->type)) || first.remarkedType == ValueType::F32) {
        std::swap(types[0], types[2]);
    } else if (std::ranges::all_of(pairs, [&](std::size_t i) {
                   return inquiry.entries[i].saysSigned || maySign(inquiry.entries[i]);
               })) {
        std::swap(types[0], types[1]);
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
    // One answer seldom fits counters, quantities with a sign, and "Alarm high" beside "Alarm low".
    enum Kind { Plain, Signed, Limits, Floats, Typed };
    std::map<Kind, EntryIndexes> byKind;
    std::vector<Entry>& entries = inquiry.entries;
    for (const std::size_t i : inquiry.where([](const Entry& entry) { return entry.isFirstHalf; })) {
        Entry& first = entries[i];
        if (i + 1 == entries.size() || !entries[i + 1].isSecondHalf) {
            continue;
        }
        first.saysSigned = first.saysSigned || (first.type && isSigned(first.type->type));
        const bool isTyped =
            first.type && registerCount(first.type->type) == 2 && !inquiry.decisions.keepsReleased;
        const std::string name = foldWord(first.name);
        const bool namesLimit =
            meaningOf("limit-end",
                      foldWord(first.name.substr(std::min(first.wholeName.size(), first.name.size())))) &&
            !meaningWithin("limit-name", name).empty();
        const bool isNamedTwice = !first.order && first.quantity() != "counter";
        const bool mayBeLimits = !first.isSurePair && (first.isWritable() || namesLimit || isNamedTwice);
        const Kind whole = first.remarkedType == ValueType::F32 ? Floats : maySign(first) ? Signed : Plain;
        byKind[isTyped ? Typed : mayBeLimits ? Limits : whole].push_back(i);
    }
    for (const auto& [kind, pairs] : byKind) {
        constexpr const char* keys[] = {"type.pair", "type.pair-signed", "type.pair-limits",
                                        "type.pair-float", "type.pair-typed"};
        const std::string key = keys[kind == byKind.begin()->first ? Plain : kind];
        for (const std::size_t i : pairs) {
            entries[i].pairKey = entries[i + 1].pairKey = key;
        }
        if (kind == Typed) {
            inquiry.settle(key, "u32");
        } else {
            askAboutPairs(inquiry, key, pairs, kind == Limits);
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
                    !entry.isSecondHalf;
         })) {
        byWord[foldWord(inquiry.entries[i].orderWord)].push_back(i);
    }
    for (const auto& [word, concerned] : byWord) {
        const std::string& written = inquiry.entries[concerned.front()].orderWord;
        if (written.empty()) {
            const bool isHinted = !inquiry.decisions.keepsReleased &&
                                  !meaningWithin("low-word-first", inquiry.layout.remarks).empty();
            askOrder(inquiry, "order", {errc::kAskOrder}, isHinted, concerned);
        } else {
            askOrder(inquiry, "order." + word, {errc::kAskOrderWord, {{"value", written}}}, true, concerned);
        }
    }
    inquiry.list.order = parseOrder(inquiry.decisions.of("order")).value_or(WordOrder::ABCD);
}

}  // namespace panelside::import
