#pragma once

#include <optional>

#include "app/storage/sqlite/database.h"
#include "core/trends/samples.h"

namespace panelside {

/// The blocks of one series, and its samples that are not in a block yet. Use it within a transaction.
class SeriesTable {
public:
    SeriesTable(sqlite::Database& database, std::int64_t id) : database_(&database), id_(id) {}

    Result<Samples> samples(TimeRange range);
    Result<Summaries> summaries(int level, TimeRange range);
    Result<std::optional<Sample>> lastBefore(UtcTime time);
    Result<std::optional<Sample>> firstFrom(UtcTime time);

    Status addRecent(const Samples& samples);
    /// Puts the recent samples and the added ones into the blocks of every level.
    Status fold(const Samples& added);
    /// Its ends are multiples of the widest bucket, and nothing is recent. A line before it gets an end.
    Status erase(TimeRange range);

private:
    enum class Rows { All, UntilFound };

    Result<Samples> recent(TimeRange range);
    Result<Samples> nearestBlocks(std::string_view sql, UtcTime time, TimeRange side);
    template <typename Entries>
    Result<Entries> decodeRows(std::string_view sql, sqlite::Parameters parameters, TimeRange range,
                               Rows rows);
    template <typename Entries>
    Result<Entries> load(int level, TimeRange range);
    Status store(int level, UtcTime start, ByteView block);
    Status eraseBlocks(int level, TimeRange range);
    Status foldBlock(int level, UtcTime start, const Samples& added);

    sqlite::Database* database_;
    std::int64_t id_;
};

inline std::int64_t storedTime(UtcTime time) {
    return time.time_since_epoch().count();
}

/// Bounded, so that a damaged number cannot overflow what is calculated from it.
inline UtcTime timeInColumn(const sqlite::Row& row, int column) {
    return std::clamp(UtcTime(Millis(row.integer(column))), kAllTime.from, kAllTime.to);
}

}  // namespace panelside
