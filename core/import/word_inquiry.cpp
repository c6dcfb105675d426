#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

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

}  // namespace

void inquirePairs(Inquiry& inquiry) {
    const EntryIndexes pairs = inquiry.where([](const Entry& entry) { return entry.isFirstHalf; });
    if (pairs.empty()) {
        return;
    }
    const Entry& first = inquiry.entries[pairs.front()];
    Question question{
        "type.pair",
        {errc::kAskPairs,
         {{"first", first.name},
          {"second", inquiry.entries.at(std::min(pairs.front() + 1, inquiry.entries.size() - 1)).name}}}};
    std::vector<std::string> values = {"u32", "i32", "f32"};
    if (first.type && (isFloat(first.type->type) || isSigned(first.type->type))) {
        std::swap(values[0], values[isFloat(first.type->type) ? 2 : 1]);
    }
    for (const std::string& value : values) {
        question.options.push_back({value, {errc::kOptionJoin, {{"type", value}}}});
    }
    // "Alarm high" and "Alarm low" are two limits.
    const bool mayBeLimits = first.isWritable() && lowerCase(first.name).find("word") == std::string::npos;
    question.options.insert(
        inquiry.decisions.keepsReleased || mayBeLimits ? question.options.begin() : question.options.end(),
        {"apart", {errc::kOptionApart}});
    inquiry.ask(std::move(question), pairs);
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
             const auto answer = TypeAnswer::parse(inquiry.decisions.of(entry.typeKey));
             const ValueType type = answer ? answer->type : entry.type ? entry.type->type : ValueType::U16;
             return registerCount(type) > 1 && !entry.order && !entry.isSecondHalf;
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
