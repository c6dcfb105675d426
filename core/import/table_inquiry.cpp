#include <algorithm>
#include <set>

#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

/// Readings that stand between settings, in one run of addresses, share their table.
bool areInterleaved(const Inquiry& inquiry, const std::vector<std::size_t>& readings,
                    const std::set<int>& settings) {
    return std::ranges::any_of(readings, [&](std::size_t i) {
        const int number = *inquiry.entries[i].number;
        const auto next = settings.lower_bound(number - 2);
        return next != settings.end() && *next <= number + 2;
    });
}

/// Rows marked read-only, or a word of inputs in the file's name, a title or a header.
bool hintsAtInputs(const Inquiry& inquiry) {
    std::string words = inquiry.fileName + " " + inquiry.layout.remarks;
    for (const std::string& header : inquiry.layout.blocks.front().headers) {
        words += " " + foldWord(header);
    }
    return !meaningWithin("input-hint", words).empty() ||
           std::ranges::any_of(inquiry.entries, [](const Entry& entry) {
               return entry.access || entry.table == modbus::Table::InputRegister;
           });
}

bool isQuantity(const Entry& entry) {
    return !entry.unit.empty() || entry.factor || entry.field || entry.count > 1 || entry.max > Decimal(1);
}

std::vector<AssumedTable> tablesByAccess(const Inquiry& inquiry, bool isStyleProven) {
    using enum AssumedTable;
    const auto unplaced = [&](auto test) {
        return inquiry.where([&](const Entry& entry) { return entry.number && !entry.table && test(entry); });
    };
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    const auto named = tableInTitle(inquiry.fileName);
    if (named == modbus::Table::Coil && !keepsReleased &&
        !unplaced([](const Entry& entry) { return !entry.isBit(); }).empty()) {
        return {Coil, Holding};
    }
    const auto readings = unplaced([](const Entry& entry) { return !entry.isWritable(); });
    const auto writable = unplaced([](const Entry& entry) { return entry.isWritable(); });
    if (readings.empty() || named == modbus::Table::HoldingRegister) {
        return {Holding};
    }
    if (writable.empty()) {
        const bool leansToInput =
            named == modbus::Table::InputRegister || named == modbus::Table::DiscreteInput;
        if (isStyleProven && !leansToInput && !hintsAtInputs(inquiry)) {
            return {Holding};
        }
        return leansToInput && !keepsReleased ? std::vector{Input, Holding} : std::vector{Holding, Input};
    }
    std::set<int> settings;
    for (const std::size_t i : writable) {
        if (const Entry& entry = inquiry.entries[i]; !entry.field && !entry.isBit()) {
            settings.insert(*entry.number);
        }
    }
    // One address for a reading and for a setting shows two tables.
    if (std::ranges::any_of(readings, [&](std::size_t i) {
            return !inquiry.entries[i].isBit() && settings.contains(*inquiry.entries[i].number);
        })) {
        return keepsReleased ? std::vector{Holding, ByAccess} : std::vector{ByAccess, Holding};
    }
    return isStyleProven && areInterleaved(inquiry, readings, settings) ? std::vector{Holding}
                                                                        : std::vector{Holding, ByAccess};
}

}  // namespace

std::vector<AssumedTable> likelyTables(const Inquiry& inquiry, bool isStyleProven) {
    std::vector<AssumedTable> tables = tablesByAccess(inquiry, isStyleProven);
    std::set<int> tenThousands;
    for (const std::size_t i :
         inquiry.where([](const Entry& entry) { return entry.number && !entry.table; })) {
        tenThousands.insert(
            isAllDigits(inquiry.entries[i].address.first) ? *inquiry.entries[i].number / 10'000 : 0);
    }
    if (tables.size() > 1 && tenThousands == std::set{3, 4}) {
        tables.push_back(AssumedTable::ByDigit);
    }
    // Bare names may be those of coils.
    if (tables.size() > 1 && std::ranges::count(tables, AssumedTable::Coil) == 0 &&
        !inquiry.hasColumn(Column::Type) && 10 * inquiry.where(isQuantity).size() < inquiry.entries.size()) {
        tables.push_back(AssumedTable::Coil);
    }
    return tables;
}

bool mayAllBeInputs(const Inquiry& inquiry) {
    // A handful of rows is checked at a glance, and the notice is enough.
    constexpr std::size_t handful = 6;
    return inquiry.entries.size() > handful &&
           tableInTitle(inquiry.fileName) != modbus::Table::HoldingRegister &&
           inquiry.where([](const Entry& entry) { return !entry.table && entry.isWritable(); }).empty();
}

void inquireTable(Inquiry& inquiry) {
    if (!inquiry.tableQuestion) {
        return;
    }
    auto& [question, examples] = *inquiry.tableQuestion;
    if (question.options.size() > 1) {
        inquiry.ask(std::move(question), std::move(examples));
    } else if (!inquiry.given.contains(question.key)) {
        inquiry.list.notices.insert(inquiry.list.notices.begin(), errc::kAssumedTable);
    }
}

void inquireAccess(Inquiry& inquiry) {
    const auto concerned = inquiry.where([](const Entry& entry) { return !entry.writeWord.empty(); });
    // A list that also says "RW" means something else by "W".
    if (concerned.empty() || std::ranges::any_of(inquiry.entries, [](const Entry& entry) {
            return entry.isWritable() && entry.access->readable;
        })) {
        return;
    }
    // What is read at its address is something else.
    std::map<std::pair<std::optional<modbus::Table>, int>, std::string_view> readings;
    for (const Entry& entry : inquiry.entries) {
        if (entry.number && entry.table && !entry.isWritable()) {
            readings.emplace(std::pair(entry.table, *entry.number), entry.name);
        }
    }
    if (std::ranges::count_if(concerned, [&](std::size_t i) {
            const Entry& entry = inquiry.entries[i];
            const auto found = readings.find({entry.table, entry.number.value_or(-1)});
            return found != readings.end() && found->second != entry.name;
        }) > 2) {
        return;
    }
    if (!inquiry.hasRoomFor("access")) {
        inquiry.list.notices.push_back(
            {errc::kAssumedWriteOnly, {{"value", inquiry.entries[concerned.front()].writeWord}}});
        return;
    }
    Question question{"access",
                      {errc::kAskAccess, {{"value", inquiry.entries[concerned.front()].writeWord}}},
                      {{"read-write", {errc::kOptionReadWrite}}, {"write-only", {errc::kOptionWriteOnly}}}};
    if (inquiry.decisions.keepsReleased) {
        std::swap(question.options[0], question.options[1]);
    }
    // No examples, since those are read from the device.
    inquiry.ask(std::move(question), {});
}

void inquireUnit(Inquiry& inquiry) {
    std::map<std::string, int> rows;
    Question question{"unit", {errc::kAskUnit}};
    for (const Entry& entry : inquiry.entries) {
        if (!entry.device.empty() && rows[entry.device]++ == 0) {
            question.options.push_back({entry.device, {errc::kOptionEveryUnit}});
        }
    }
    constexpr std::size_t mostUnits = 247;
    if (rows.size() < 2 || rows.size() > mostUnits) {
        return;
    }
    for (Option& option : question.options) {
        option.text = {errc::kOptionUnit, {{"value", option.value}, {"count", rows[option.value]}}};
    }
    question.options.insert(
        inquiry.decisions.keepsReleased ? question.options.begin() : question.options.begin() + 1,
        {"all", {errc::kOptionEveryUnit}});
    inquiry.ask(std::move(question), {});
}

}  // namespace panelside::import
