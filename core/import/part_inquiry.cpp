#include <algorithm>
#include <set>

#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

/// Rows without a table, up to where the addresses start again.
struct ListPart {
    std::vector<std::size_t> entries;
    std::set<int> numbers;
    bool isWritable = false;
    bool holdsOnlyBits = true;
};

bool repeatsAddresses(const Inquiry& inquiry, std::size_t first, const ListPart& part) {
    constexpr std::size_t reach = 8;
    const auto next =
        std::span(inquiry.entries).subspan(first, std::min(reach, inquiry.entries.size() - first));
    return std::ranges::count_if(next, [&](const Entry& entry) {
               return entry.number && !entry.field && part.numbers.contains(*entry.number);
           }) > 2;
}

std::vector<ListPart> partsOf(const Inquiry& inquiry) {
    std::vector<ListPart> parts;
    const Entry* above = nullptr;
    for (const std::size_t i : inquiry.where([](const Entry& entry) {
             // From 30000 on, the number may name its table.
             return entry.number && *entry.number < 30'000 && !entry.table;
         })) {
        const Entry& entry = inquiry.entries[i];
        // A title or a header stands between two tables, or else the next rows repeat addresses.
        if (above == nullptr ||
            (entry.number <= above->number && entry.isBit() != above->isBit() && !entry.field &&
             !above->field) ||
            (entry.number < above->number && (entry.row > above->row + 1 || entry.group != above->group ||
                                              repeatsAddresses(inquiry, i, parts.back())))) {
            parts.emplace_back();
        }
        ListPart& part = parts.back();
        part.entries.push_back(i);
        part.numbers.insert(*entry.number);
        part.isWritable = part.isWritable || entry.isWritable();
        part.holdsOnlyBits = part.holdsOnlyBits && entry.isBit() && !entry.field;
        above = &entry;
    }
    return parts;
}

bool collide(const ListPart& one, const ListPart& other) {
    const auto shared =
        std::ranges::count_if(one.numbers, [&](int number) { return other.numbers.contains(number); });
    return one.holdsOnlyBits == other.holdsOnlyBits && shared >= 2 &&
           4 * static_cast<std::size_t>(shared) >= std::min(one.numbers.size(), other.numbers.size());
}

}  // namespace

void inquireParts(Inquiry& inquiry) {
    constexpr std::size_t mostParts = 6;
    const std::vector<ListPart> parts = partsOf(inquiry);
    const auto collides = [&](const ListPart& part) {
        return std::ranges::any_of(
            parts, [&](const ListPart& other) { return &other != &part && collide(part, other); });
    };
    if (inquiry.decisions.keepsReleased || inquiry.hasColumn(Column::Device) || parts.size() > mostParts ||
        std::ranges::none_of(parts, collides)) {
        return;
    }
    for (std::size_t n = 0; n < parts.size(); ++n) {
        const ListPart& part = parts[n];
        const Entry& first = inquiry.entries[part.entries.front()];
        const std::string key = "addresses." + std::to_string(n + 1);
        Question question{
            key,
            {errc::kAskPart, {{"value", first.name}, {"line", inquiry.list.rows[first.row].source.line}}},
            {{"ir", {errc::kOptionPartInputs}},
             {"hr", {errc::kOptionPartHolding}},
             {"di", {errc::kOptionPartDiscrete}},
             {"coil", {errc::kOptionPartCoils}},
             {"skip", {errc::kOptionLeaveOut}}}};
        const bool leansToWritable =
            std::ranges::any_of(parts, &ListPart::isWritable) ? part.isWritable : n == 0;
        const auto likeliest =
            question.options.begin() + (part.holdsOnlyBits ? 2 : 0) + (leansToWritable ? 1 : 0);
        std::rotate(question.options.begin(), likeliest, likeliest + 1);
        inquiry.ask(std::move(question), part.entries);
        const auto table = parseTable(inquiry.decisions.of(key));
        for (const std::size_t i : part.entries) {
            Entry& entry = inquiry.entries[i];
            entry.partKey = key;
            entry.table = table;
            entry.fault = table ? entry.fault : Error(errc::kRowPartLeftOut);
        }
    }
}

}  // namespace panelside::import
