#include "core/import/several_values.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/profiles/profile.h"

namespace panelside::import {
namespace {

constexpr int kMostValuesInARow = 256;

/// "Humidity supply / return" is "Humidity supply" and "Humidity return".
std::vector<std::string> namesBetweenSlashes(const std::string& name) {
    std::vector<std::string> names;
    for (const std::string_view part : split(name, '/')) {
        names.emplace_back(trimmed(part));
    }
    if (names.size() < 2 || std::ranges::any_of(names, &std::string::empty)) {
        return {};
    }
    const auto isEnding = [](const std::string& part) {
        return part.find(' ') == std::string::npos &&
               (part.size() <= 3 || (part[0] >= 'a' && part[0] <= 'z'));
    };
    if (std::all_of(names.begin() + 1, names.end(), isEnding)) {
        const std::string start = names[0].substr(0, names[0].rfind(' ') + 1);
        std::for_each(names.begin() + 1, names.end(), [&](std::string& part) { part.insert(0, start); });
    }
    return names;
}

/// "Cell 1-16 voltage".
std::vector<std::string> namesByNumbers(const std::string& name) {
    constexpr std::string_view digits = "0123456789";
    const auto from = std::min(name.find_first_of(digits), name.size());
    const auto mark = std::min(name.find_first_not_of(digits, from), name.size());
    const auto to = std::min(name.find_first_not_of("-~. ", mark), name.size());
    const auto end = std::min(name.find_first_not_of(digits, to), name.size());
    const auto first = parseInteger(name.substr(from, mark - from), 0, 9999);
    const auto last =
        parseInteger(name.substr(to, end - to), first.value_or(0) + 1, first.value_or(0) + kMostValuesInARow);
    const std::string_view between = trimmed(std::string_view(name).substr(mark, to - mark));
    std::vector<std::string> names;
    for (auto n = first.value_or(0); first && last && !between.empty() && between != "." && n <= *last; ++n) {
        names.push_back(std::string(name).replace(from, end - from, std::to_string(n)));
    }
    return names;
}

std::vector<ListedValue> valuesOf(const Entry& entry, const Point& point) {
    std::vector<ListedValue> values = entry.values;
    const int count = values.empty() && !entry.isFirstHalf ? valuesInSpan(entry, point.type) : 1;
    for (int n = 0; count > 1 && n < count; ++n) {
        values.push_back({join({point.name, " [", std::to_string(n + 1), "]"}, ""), n * point.where.count});
    }
    return values;
}

}  // namespace

bool readListedAddresses(Entry& entry) {
    if (entry.addressText.find('/') == std::string::npos) {
        return false;
    }
    const auto cells = split(entry.addressText, '/');
    const auto names = namesBetweenSlashes(entry.name);
    const auto first = addressNumber(trimmed(cells.front()), false);
    // Units or types that differ would have to be dealt out too.
    if (names.size() != cells.size() || !first || entry.unit.find(" / ") != std::string::npos ||
        entry.typeText.find('/') != std::string::npos ||
        meaningOf("half", foldWord(split(entry.name, '/').back()))) {
        return false;
    }
    std::vector<ListedValue> values;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const int distance = addressNumber(trimmed(cells[i]), false).value_or(-1) - *first;
        if (distance > kMostValuesInARow || (i > 0 && distance <= values.back().distance)) {
            return false;
        }
        values.push_back({names[i], distance});
    }
    entry.address = AddressCell::of(trimmed(cells.front()));
    entry.values = std::move(values);
    // Its limits and codes may be those of one of them.
    entry.access = entry.isWritable() ? std::nullopt : entry.access;
    return true;
}

void findNamedValues(Entry& entry) {
    if (entry.count.value_or(1) < 2 || entry.field || (entry.type && !isNumeric(entry.type->type)) ||
        entry.room.value_or(*entry.count) < *entry.count) {
        return;
    }
    auto names = namesBetweenSlashes(entry.name);
    // "Charge/discharge power" is one value.
    names = names.size() > 2 ? names : namesByNumbers(entry.name);
    const int count = static_cast<int>(names.size());
    const int width = count > 0 && *entry.count % count == 0 ? *entry.count / count : 0;
    const bool isSized = entry.type && !entry.type->leavesWidthOpen;
    if (isSized ? width == registerCount(entry.type->type) : width == 1 || width == 2) {
        for (int n = 0; n < count; ++n) {
            entry.values.push_back({names[static_cast<std::size_t>(n)], n * width});
        }
        entry.count = entry.room = width;
    }
}

int valuesInSpan(const Entry& entry, ValueType type) {
    const int span = entry.count.value_or(0);
    const int width = registerCount(type);
    const bool isStated = entry.arraySize || !entry.address.last.empty();
    const bool isBorneOut = isStated ? entry.room.value_or(span) >= span : entry.room == span;
    // Two registers are more often one value of the wrong type.
    const bool isArray = isNumeric(type) && !entry.field && isBorneOut && span > (entry.arraySize ? 1 : 2) &&
                         span % width == 0;
    // A long span without a unit is a block that is told of elsewhere.
    constexpr int mostWithoutUnit = 32;
    const int most = entry.unit.empty() && !entry.arraySize ? mostWithoutUnit : kMostValuesInARow;
    return isArray && span / width <= most ? span / width : 1;
}

std::vector<std::size_t> addFurtherValues(Inquiry& inquiry) {
    std::vector<ListRow>& rows = inquiry.list.rows;
    std::vector<std::size_t> origins;
    const std::size_t count = inquiry.decisions.keepsReleased ? 0 : inquiry.entries.size();
    // Past the limit the list is refused, so more would be wasted.
    for (std::size_t i = 0; i < count && origins.size() <= kMaxProfilePoints; ++i) {
        const std::size_t origin = inquiry.entries[i].row;
        const auto values = rows[origin].point ? valuesOf(inquiry.entries[i], *rows[origin].point)
                                               : std::vector<ListedValue>();
        if (values.empty()) {
            continue;
        }
        rows[origin].point->name = values.front().name;
        rows[origin].point->label = {};
        inquiry.entries[i].values.clear();
        for (const ListedValue& value : std::span(values).subspan(1)) {
            ListRow row = rows[origin];
            row.point->name = value.name;
            row.point->where.address += value.distance;
            Entry entry = inquiry.entries[i];
            entry.row = rows.size();
            rows.push_back(std::move(row));
            inquiry.entries.push_back(std::move(entry));
            origins.push_back(origin);
        }
    }
    return origins;
}

void placeFurtherValues(RegisterList& list, const std::vector<std::size_t>& origins) {
    if (origins.empty()) {
        return;
    }
    const std::size_t own = list.rows.size() - origins.size();
    std::vector<ListRow> rows;
    std::vector<std::size_t> places;
    for (std::size_t i = 0, added = 0; i < own; ++i) {
        places.push_back(rows.size());
        rows.push_back(std::move(list.rows[i]));
        for (; added < origins.size() && origins[added] == i; ++added) {
            rows.push_back(std::move(list.rows[own + added]));
        }
    }
    list.rows = std::move(rows);
    for (Question& question : list.questions) {
        for (Option& option : question.options) {
            for (Example& example : option.examples) {
                example.row = places[example.row];
            }
        }
    }
}

}  // namespace panelside::import
