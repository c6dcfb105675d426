#include "app/storage/trends/history_format.h"

#include "app/storage/trends/blocks.h"
#include "app/storage/trends/series_table.h"

namespace panelside {
namespace {

/// About 1.5 MB of plain blocks. A step needs no more free space than that.
constexpr std::int64_t kBlocksInAStep = 200;

/// Empty for a damaged block, which is left as it is.
template <typename Entries>
Bytes repacked(UtcTime start, ByteView block) {
    Entries entries;
    return blocks::decode(start, block, kAllTime, entries) ? blocks::encode(start, entries) : Bytes();
}

Status packBlocks(sqlite::Database& database, std::int64_t after, std::int64_t until) {
    std::map<std::int64_t, Bytes> packed;
    Status status =
        database.run("SELECT rowid, level, start, data FROM blocks WHERE rowid > ? AND rowid <= ?",
                     {after, until}, [&](const sqlite::Row& row) {
                         if (const ByteView block = row.bytes(3); !blocks::isPacked(block)) {
                             const UtcTime start = timeInColumn(row, 2);
                             packed[row.integer(0)] = row.integer(1) == blocks::kSampleLevel
                                                          ? repacked<Samples>(start, block)
                                                          : repacked<Summaries>(start, block);
                         }
                     });
    for (const auto& [row, block] : packed) {
        if (status && !block.empty()) {
            status = database.run("UPDATE blocks SET data = ? WHERE rowid = ?", {ByteView(block), row});
        }
    }
    return status;
}

}  // namespace

const sqlite::Format kHistoryFormat{.applicationId = 0x50534831,  // "PSH1"
                                    .version = 2,
                                    .schema = R"(
    CREATE TABLE series (id INTEGER PRIMARY KEY, device INTEGER NOT NULL, point TEXT NOT NULL,
                         UNIQUE (device, point));
    CREATE TABLE recent (series INTEGER NOT NULL, time INTEGER NOT NULL, value REAL);
    CREATE TABLE blocks (series INTEGER NOT NULL, level INTEGER NOT NULL, start INTEGER NOT NULL,
                         data BLOB NOT NULL, UNIQUE (series, level, start));
    CREATE TABLE marks (time INTEGER NOT NULL, kind INTEGER NOT NULL, device INTEGER NOT NULL, text TEXT NOT NULL);
    CREATE INDEX marks_by_time ON marks (time);
    CREATE TABLE events (time INTEGER NOT NULL, kind TEXT NOT NULL, device INTEGER NOT NULL,
                         point TEXT NOT NULL, facts TEXT NOT NULL);
    CREATE INDEX events_by_time ON events (time);
    CREATE TABLE migration (first INTEGER NOT NULL, done INTEGER NOT NULL, last INTEGER NOT NULL))",
                                    .upgrade = R"(
    CREATE TABLE IF NOT EXISTS events (time INTEGER NOT NULL, kind TEXT NOT NULL, device INTEGER NOT NULL,
                                       point TEXT NOT NULL, facts TEXT NOT NULL);
    CREATE INDEX events_by_time ON events (time);
    CREATE TABLE migration (first INTEGER NOT NULL, done INTEGER NOT NULL, last INTEGER NOT NULL);
    INSERT INTO migration SELECT rowid - 1, rowid - 1, (SELECT max(rowid) FROM blocks) FROM blocks
        ORDER BY rowid LIMIT 1)"};

Result<std::optional<double>> migrateSome(sqlite::Database& database) {
    bool isUnderWay = false;
    std::optional<double> share;
    const Status packed = database.write([&] {
        std::int64_t first = 0;
        std::int64_t done = 0;
        std::int64_t last = 0;
        Status status =
            database.run("SELECT first, done, last FROM migration", {}, [&](const sqlite::Row& row) {
                isUnderWay = true;
                first = row.integer(0);
                done = row.integer(1);
                last = row.integer(2);
            });
        if (!status || first < 0 || done < first || done >= last) {
            return status;
        }
        const std::int64_t until = done + std::min(kBlocksInAStep, last - done);
        share = static_cast<double>(until - first) / static_cast<double>(last - first);
        return packBlocks(database, done, until).and_then([&] {
            return database.run("UPDATE migration SET done = ?", {until});
        });
    });
    if (!packed || share || !isUnderWay) {
        return packed.map([&] { return share; });
    }
    // Without the room to shrink it, the file stays as large as it was, and new samples fill what is free.
    return database.run("VACUUM").and_then([&] { return database.run("DELETE FROM migration"); }).map([] {
        return std::optional<double>();
    });
}

}  // namespace panelside
