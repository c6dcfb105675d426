#include "app/storage/changelog/change_rows.h"

#include <limits>

#include "core/files/error_json.h"

namespace panelside::changelog {
namespace {

using Integer = std::int64_t;

std::string storedError(const std::optional<Error>& error) {
    return error ? errorJsonLine(*error) : std::string();
}

sqlite::Parameter storedOutcome(const ChangeRecord& record) {
    return record.isFinished ? sqlite::Parameter(outcomeName(record.outcome)) : sqlite::Parameter(nullptr);
}

Integer millisecondsOr(const std::optional<UtcTime>& time, Integer fallback) {
    return time ? time->time_since_epoch().count() : fallback;
}

ChangeRecord recordOf(const sqlite::Row& row) {
    ChangeRecord record{.id = row.integer(0),
                        .entry = {.time = UtcTime(std::chrono::milliseconds(row.integer(1))),
                                  .deviceId = static_cast<int>(row.integer(4)),
                                  .deviceName = row.text(5),
                                  .deviceType = row.text(6),
                                  .endpoint = row.text(7),
                                  .unit = static_cast<int>(row.integer(8)),
                                  .point = row.text(9),
                                  .kind = parseKind(row.text(10)).value_or(PointKind::State),
                                  .valueUnit = row.text(11),
                                  .oldText = row.text(12),
                                  .newText = row.text(13),
                                  .oldRaw = toWords(row.bytes(14)),
                                  .newRaw = toWords(row.bytes(15))},
                        .user = row.text(2),
                        .program = row.text(3),
                        .outcome = parseOutcome(row.text(16)).value_or(Outcome::Unknown),
                        .isFinished = !row.isNull(16),
                        .readBackText = row.text(17),
                        .isForeign = row.integer(19) != 0};
    if (const std::string stored = row.text(18); !stored.empty()) {
        if (const auto error = readJson(parseJson(stored), readError)) {
            record.error = *error;
        }
    }
    return record;
}

}  // namespace

const sqlite::Format kFormat = {
    .applicationId = 0x5053434C,  // "PSCL"
    .version = 1,
    .schema =
        "CREATE TABLE changes ("
        "  number INTEGER PRIMARY KEY, id INTEGER NOT NULL UNIQUE, scope TEXT NOT NULL,"
        "  time INTEGER NOT NULL, user TEXT NOT NULL, program TEXT NOT NULL,"
        "  device_id INTEGER NOT NULL, device TEXT NOT NULL, type TEXT NOT NULL, link TEXT NOT NULL,"
        "  address INTEGER NOT NULL, point TEXT NOT NULL, kind TEXT NOT NULL, unit TEXT NOT NULL,"
        "  old TEXT NOT NULL, new TEXT NOT NULL, old_raw BLOB NOT NULL, new_raw BLOB NOT NULL,"
        "  outcome TEXT, read_back TEXT NOT NULL, error TEXT NOT NULL)"};

Status insertRow(sqlite::Database& database, const std::string& scope, const ChangeRecord& record) {
    const JournalEntry& entry = record.entry;
    const Bytes oldRaw = toBytes(entry.oldRaw);
    const Bytes newRaw = toBytes(entry.newRaw);
    // clang-format off
    return database.run(
        "INSERT OR REPLACE INTO changes VALUES ((SELECT number FROM changes WHERE id = ? AND scope = ?),"
        " ?,?, ?,?,?, ?,?,?,?,?, ?,?,?, ?,?,?,?, ?,?,?)",
        {record.id, scope,
         record.id, scope,
         millisecondsOr(entry.time, 0), record.user, record.program,
         Integer{entry.deviceId}, entry.deviceName, entry.deviceType, entry.endpoint, Integer{entry.unit},
         entry.point, kindName(entry.kind), entry.valueUnit,
         entry.oldText, entry.newText, ByteView(oldRaw), ByteView(newRaw),
         storedOutcome(record), record.readBackText, storedError(record.error)});
    // clang-format on
}

Status finishRow(sqlite::Database& database, std::int64_t id, const StepResult& result) {
    return database.run("UPDATE changes SET outcome = ?, read_back = ?, error = ? WHERE id = ?",
                        {outcomeName(result.outcome), result.after ? result.after->text() : std::string(),
                         storedError(result.error), id});
}

Result<std::vector<ChangeRecord>> selectRows(sqlite::Database& database, const std::string& scope,
                                             const ChangeFilter& filter) {
    std::vector<ChangeRecord> records;
    const Status status = database.run(
        "SELECT id, time, user, program, device_id, device, type, link, address, point, kind, unit, old, new,"
        "  old_raw, new_raw, outcome, read_back, error, scope <> ?1 FROM changes"
        " WHERE (scope = ?1 OR ?2) AND (?3 IS NULL OR (device_id = ?3 AND scope = ?1)) AND time BETWEEN ?4 AND ?5"
        "  AND (?6 = '' OR instr(lower(device || char(10) || point || char(10) || user || char(10) || old ||"
        "    char(10) || new), ?6))"
        "  AND (NOT ?7 OR outcome IS NULL OR outcome NOT IN ('verified', 'sent'))"
        "  AND (?9 IS NULL OR kind = ?9)"
        " ORDER BY number DESC LIMIT ?8",
        {scope, Integer{filter.withForeign},
         filter.deviceId ? sqlite::Parameter(Integer{*filter.deviceId}) : sqlite::Parameter(nullptr),
         millisecondsOr(filter.from, std::numeric_limits<Integer>::min()),
         millisecondsOr(filter.until, std::numeric_limits<Integer>::max()), lowerCase(trimmed(filter.text)),
         Integer{filter.problemsOnly}, Integer{filter.limit},
         filter.kind ? sqlite::Parameter(kindName(*filter.kind)) : sqlite::Parameter(nullptr)},
        [&](const sqlite::Row& row) { records.push_back(recordOf(row)); });
    return status.map([&] { return std::move(records); });
}

Status adoptRows(sqlite::Database& database, const std::vector<ChangeRecord>& newestFirst) {
    return database.write([&] {
        Status status = database.run("UPDATE changes SET scope = 'replaced' WHERE scope = ''");
        for (auto record = newestFirst.rbegin(); status && record != newestFirst.rend(); ++record) {
            status = insertRow(database, "", *record);
        }
        return status;
    });
}

}  // namespace panelside::changelog
