#include "app/storage/trends/event_rows.h"

#include <nlohmann/json.hpp>

#include "app/storage/trends/series_table.h"
#include "core/files/json_view.h"

namespace panelside {
namespace {

std::string storedFacts(const std::vector<Fact>& facts) {
    Json object = Json::object();
    for (const Fact& fact : facts) {
        object[fact.name] = fact.value;
    }
    return object.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// A member that is no text is given as its JSON.
std::vector<Fact> factsIn(const std::string& stored) {
    std::vector<Fact> facts;
    if (const auto object = parseJson(stored); object && (*object)->is_object()) {
        for (const auto& [name, value] : (*object)->items()) {
            facts.emplace_back(name, value.is_string() ? value.get<std::string>() : value.dump());
        }
    }
    return facts;
}

}  // namespace

Status insertEvents(sqlite::Database& database, const std::vector<HistoryEvent>& events) {
    Status status;
    for (auto event = events.begin(); status && event != events.end(); ++event) {
        status = database.run(
            "INSERT INTO events VALUES (?, ?, ?, ?, ?)",
            {storedTime(event->time), event->kind, event->device, event->point, storedFacts(event->facts)});
    }
    return status;
}

Result<std::vector<HistoryEvent>> selectEvents(sqlite::Database& database, std::string_view family,
                                               TimeRange range, int limit) {
    std::vector<HistoryEvent> found;
    const Status status = database.run(
        "SELECT time, kind, device, point, facts FROM events WHERE time >= ?1 AND time < ?2"
        " AND substr(kind, 1, length(?3)) = ?3 ORDER BY time DESC, rowid DESC LIMIT ?4",
        {storedTime(range.from), storedTime(range.to), family, limit}, [&](const sqlite::Row& row) {
            found.push_back({timeInColumn(row, 0), row.text(1), static_cast<int>(row.integer(2)), row.text(3),
                             factsIn(row.text(4))});
        });
    std::ranges::reverse(found);
    return status.map([&] { return std::move(found); });
}

}  // namespace panelside
