#include "core/import/point_names.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/entry_reader.h"
#include "core/import/errors.h"
#include "core/points/flags.h"
#include "core/points/value.h"
#include "core/profiles/profile.h"

namespace panelside::import {
namespace {

/// In the order of their rows.
using Namesakes = std::map<std::string, std::vector<const Entry*>, NameLess>;
using TakenNames = std::set<std::string, NameLess>;

/// Each row's cell in the first column that has a short text of its own for every one of them.
std::vector<std::string> marksInRows(const std::vector<const Entry*>& namesakes,
                                     const std::vector<ListRow>& rows) {
    constexpr std::size_t longestMark = 32;
    for (std::size_t column = 0; column < rows[namesakes.front()->row].source.cells.size(); ++column) {
        std::vector<std::string> marks;
        TakenNames seen;
        for (const Entry* entry : namesakes) {
            const std::string_view cell = rows[entry->row].source.cell(column);
            if (cell.size() > longestMark || cell.find_first_of("=:\n") != std::string_view::npos ||
                !(hasLetters(cell) || cell.starts_with('[')) ||
                addressNumber(withoutPrefix(cell).number, true) || cell == entry->typeText ||
                readAccess(cell, {}) || !seen.emplace(cell).second) {
                break;
            }
            marks.push_back(typeable(cell));
        }
        if (marks.size() == namesakes.size()) {
            return marks;
        }
    }
    return {};
}

void tellApart(const std::vector<const Entry*>& namesakes, std::vector<ListRow>& rows, TakenNames& taken) {
    TakenNames groups;
    TakenNames addresses;
    for (const Entry* entry : namesakes) {
        groups.insert(entry->group);
        addresses.insert(entry->addressText);
    }
    const bool byGroup = groups.size() == namesakes.size() && !groups.contains("");
    const std::vector<std::string> marks =
        byGroup ? std::vector<std::string>() : marksInRows(namesakes, rows);
    for (std::size_t n = 0; n < namesakes.size(); ++n) {
        const Entry* entry = namesakes[n];
        Point& point = *rows[entry->row].point;
        std::string mark = byGroup ? entry->group : marks.empty() ? entry->address.first : marks[n];
        if (!byGroup && marks.empty() && (addresses.size() < namesakes.size() || entry->field)) {
            mark = join({std::string(tableName(point.where.table)), mark}, " ");
            mark += point.field ? "." + std::to_string(point.field->shift) : "";
        }
        std::string name = point.name + " (" + mark + ")";
        while (!taken.insert(name).second) {
            name += " #" + std::to_string(rows[entry->row].source.line);
        }
        point.name = std::move(name);
    }
}

/// Some lists have one table for reading and one for writing.
void joinReadAndWrite(std::vector<const Entry*>& namesakes, std::vector<ListRow>& rows) {
    if (namesakes.size() != 2) {
        return;
    }
    const std::size_t written = rows[namesakes[0]->row].point->writable ? 0 : 1;
    Point& writer = *rows[namesakes[written]->row].point;
    const Point& reader = *rows[namesakes[1 - written]->row].point;
    if (writer.writable && !reader.writable && writer.where == reader.where && writer.field == reader.field &&
        writer.type == reader.type && writer.scale == reader.scale && writer.offset == reader.offset) {
        writer.readable = writer.siteDefined = true;
        writer.kind = PointKind::State;
        leaveOut(rows[namesakes[1 - written]->row],
                 {errc::kRowIsAlsoWritten, {{"line", rows[namesakes[written]->row].source.line}}});
        namesakes = {namesakes[written]};
    }
}

/// Of several with that name, the one that stands nearest.
const Point* nearestNamed(const std::string& name, const Entry& from, const Namesakes& byName,
                          const std::vector<ListRow>& rows) {
    const auto found = byName.find(name);
    if (found == byName.end()) {
        return nullptr;
    }
    const std::vector<const Entry*>& all = found->second;
    auto next = std::ranges::lower_bound(all, from.row, {}, &Entry::row);
    if (next == all.end() ||
        (next != all.begin() && (next[-1]->group == from.group) >= ((*next)->group == from.group) &&
         ((*next)->group != from.group || from.row - next[-1]->row < (*next)->row - from.row))) {
        --next;
    }
    const auto& point = rows[(*next)->row].point;
    return point && *next != &from ? &*point : nullptr;
}

void tieExponent(const Entry& entry, const Namesakes& byName, std::vector<ListRow>& rows) {
    ListRow& row = rows[entry.row];
    const Point* holder = nearestNamed(row.point->scaleExponent, entry, byName, rows);
    if (holder == nullptr || !holder->readable || !isNumeric(holder->type) || isFloat(holder->type) ||
        !holder->scaleExponent.empty()) {
        leaveOut(row, {errc::kRowScale, {{"value", entry.exponentName}}});
    } else {
        row.point->scaleExponent = holder->name;
    }
}

void tieRequirement(const Entry& entry, const Namesakes& byName, std::vector<ListRow>& rows) {
    ListRow& row = rows[entry.row];
    Requirement& needed = *row.point->requirement;
    const Point* other = nearestNamed(needed.point, entry, byName, rows);
    if (other == nullptr || other->requirement || !parseValue(*other, needed.value)) {
        leaveOut(row, {errc::kRowRequirement, {{"value", needed.point + "=" + needed.value}}});
    } else {
        needed.point = other->name;
    }
}

}  // namespace

void settleNames(const std::vector<Entry>& entries, std::vector<ListRow>& rows) {
    Namesakes byName;
    for (const Entry& entry : entries) {
        if (const auto& point = rows[entry.row].point) {
            byName[point->name].push_back(&entry);
        }
    }
    TakenNames taken;
    for (auto& [name, namesakes] : byName) {
        joinReadAndWrite(namesakes, rows);
        if (namesakes.size() == 1) {
            taken.insert(taken.end(), name);
        }
    }
    for (const auto& [name, namesakes] : byName) {
        if (namesakes.size() > 1) {
            tellApart(namesakes, rows, taken);
        }
    }
    for (const Entry& entry : entries) {
        if (rows[entry.row].point && !rows[entry.row].point->scaleExponent.empty()) {
            tieExponent(entry, byName, rows);
        }
    }
    std::size_t flagCount = 0;
    for (const Entry& entry : entries) {
        auto& point = rows[entry.row].point;
        if (point && point->requirement) {
            tieRequirement(entry, byName, rows);
        }
        if (point) {
            std::erase_if(point->flags, [&](const Flag& flag) {
                return ++flagCount > kMaxProfilePoints || !taken.insert(flagName(*point, flag)).second;
            });
        }
    }
}

}  // namespace panelside::import
