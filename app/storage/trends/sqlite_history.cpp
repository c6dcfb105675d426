#include "app/storage/trends/sqlite_history.h"

#include "app/platform/copy_watch.h"
#include "app/storage/trends/event_rows.h"
#include "app/storage/trends/history_format.h"
#include "app/storage/trends/series_table.h"
#include "core/trends/copyable_file.h"

namespace panelside {
namespace {

// New samples go to `recent`, which costs one page a commit. About once a minute they are folded into
// `blocks`, which costs several pages for each series.
constexpr std::int64_t kRecentRowsPerSeries = 64;

/// In order of time; the first reaches back to the beginning. Without a device, what any has is spared.
std::vector<TimeRange> rangesToErase(UtcTime before, std::vector<SparedStretch> spared,
                                     std::optional<int> device) {
    constexpr Millis width = bucketWidth(kSummaryLevels - 1);
    const UtcTime cut = floorTo(before, width);
    std::erase_if(spared,
                  [&](const SparedStretch& one) { return device.value_or(one.device) != one.device; });
    std::ranges::sort(spared, {}, [](const SparedStretch& one) { return one.time.from; });
    std::vector<TimeRange> ranges{{kAllTime.from, cut}};
    for (const SparedStretch& stretch : spared) {
        const TimeRange last = ranges.back();
        ranges.back().to = std::clamp(floorTo(stretch.time.from, width), last.from, cut);
        ranges.push_back({std::clamp(floorTo(stretch.time.to, width) + width, last.from, cut), cut});
    }
    ranges.erase(std::remove_if(ranges.begin() + 1, ranges.end(),
                                [](const TimeRange& range) { return range.from >= range.to; }),
                 ranges.end());
    return ranges;
}

class SqliteHistory final : public History, public CopyableFile {
public:
    explicit SqliteHistory(sqlite::Database database) : database_(std::move(database)) {}

    Status append(const HistoryBatch& batch) override {
        return database_.write([&] {
            return addSamples(batch.samples).and_then([&] { return addMarks(batch.marks); }).and_then([&] {
                return insertEvents(database_, batch.events);
            });
        });
    }

    Status eraseBefore(UtcTime time, const std::vector<SparedStretch>& spared) override {
        const auto eraseSamples = [&](const SeriesKey& key, SeriesTable table) {
            Status status = table.fold({});
            for (const TimeRange range : rangesToErase(time, spared, key.device)) {
                status = status.and_then([&] { return table.erase(range); });
            }
            return status;
        };
        return database_.write([&] {
            Status status = forEachSeries(eraseSamples);
            const std::vector<TimeRange> ranges = rangesToErase(time, spared, std::nullopt);
            for (auto range = ranges.begin(); status && range != ranges.end(); ++range) {
                status = database_.run("DELETE FROM marks WHERE time >= ? AND time < ?",
                                       {storedTime(range->from), storedTime(range->to)});
            }
            return status.and_then([&] {
                // The alarm log is small, and an alarm may be open for longer than samples are kept.
                return database_.run("DELETE FROM events WHERE time < ? AND kind NOT LIKE 'alarm%'",
                                     {storedTime(ranges.front().to)});
            });
        });
    }

    Status copyTo(const std::string& path) override { return database_.copyTo(path); }

    bool isBeingCopied() override { return copies_.isBeingCopied(database_.path()); }

    Result<std::optional<double>> continueMigration() override { return migrateSome(database_); }

    Status renameSeries(const SeriesKey& key, const std::string& point) override {
        return database_.run("UPDATE series SET point = ? WHERE device = ? AND point = ?",
                             {lowerCase(point), key.device, key.point});
    }

    Result<std::vector<SeriesKey>> series() override {
        std::vector<SeriesKey> keys;
        return database_
            .run("SELECT device, point FROM series ORDER BY id", {},
                 [&](const sqlite::Row& row) {
                     keys.emplace_back(static_cast<int>(row.integer(0)), row.text(1));
                 })
            .map([&] { return std::move(keys); });
    }

    Result<Samples> samples(const SeriesKey& key, TimeRange range) override {
        return query<Samples>(key, [&](SeriesTable table) { return table.samples(range); });
    }

    Result<Summaries> summaries(const SeriesKey& key, int level, TimeRange range) override {
        return query<Summaries>(key, [&](SeriesTable table) { return table.summaries(level, range); });
    }

    Result<std::optional<Sample>> lastBefore(const SeriesKey& key, UtcTime time) override {
        return query<std::optional<Sample>>(key, [&](SeriesTable table) { return table.lastBefore(time); });
    }

    Result<std::optional<Sample>> firstFrom(const SeriesKey& key, UtcTime time) override {
        return query<std::optional<Sample>>(key, [&](SeriesTable table) { return table.firstFrom(time); });
    }

    Result<std::vector<Mark>> marks(TimeRange range, int limit) override {
        std::vector<Mark> found;
        const Status status = database_.run(
            "SELECT time, kind, device, text FROM marks WHERE time >= ? AND time < ? ORDER BY time DESC, rowid DESC LIMIT ?",
            {storedTime(range.from), storedTime(range.to), limit}, [&](const sqlite::Row& row) {
                found.push_back({timeInColumn(row, 0), static_cast<Mark::Kind>(row.integer(1)),
                                 static_cast<int>(row.integer(2)), row.text(3)});
            });
        std::ranges::reverse(found);
        return status.map([&] { return std::move(found); });
    }

    Result<std::vector<HistoryEvent>> events(std::string_view family, TimeRange range, int limit) override {
        std::vector<HistoryEvent> found;
        const auto select = [&](std::int64_t version) {
            return version < 2 ? Status() : selectEvents(database_, family, range, limit).map([&](auto rows) {
                found = std::move(rows);
            });
        };
        return database_.read([&] { return database_.integer("PRAGMA user_version").and_then(select); })
            .map([&] { return std::move(found); });
    }

private:
    /// A series that was never recorded gets the id 0, which has no rows.
    Result<SeriesTable> tableOf(const SeriesKey& key) {
        return database_
            .integer("SELECT id FROM series WHERE device = ? AND point = ?", {key.device, key.point})
            .map([this](std::int64_t id) { return SeriesTable(database_, id); });
    }

    template <typename Answer, typename Ask>
    Result<Answer> query(const SeriesKey& key, const Ask& ask) {
        Answer answer;
        return database_
            .read([&] {
                return tableOf(key).and_then(ask).map([&](Answer given) { answer = std::move(given); });
            })
            .map([&] { return std::move(answer); });
    }

    Status forEachSeries(const std::function<Status(const SeriesKey&, SeriesTable)>& work) {
        return series().and_then([&](const std::vector<SeriesKey>& keys) {
            Status status;
            for (auto key = keys.begin(); status && key != keys.end(); ++key) {
                status = tableOf(*key).and_then([&](SeriesTable table) { return work(*key, table); });
            }
            return status;
        });
    }

    Status addSamples(const std::map<SeriesKey, Samples>& added) {
        auto rows = database_.integer("SELECT count(*) FROM recent");
        if (!rows) {
            return fail(rows.error());
        }
        for (const auto& [key, samples] : added) {
            *rows += std::ssize(samples);
            if (Status listed = database_.run("INSERT OR IGNORE INTO series (device, point) VALUES (?, ?)",
                                              {key.device, key.point});
                !listed) {
                return listed;
            }
        }
        const bool fold = *rows > kRecentRowsPerSeries * std::max<std::int64_t>(8, std::ssize(added));
        return forEachSeries([&](const SeriesKey& key, SeriesTable table) {
            static const Samples none;
            const auto found = added.find(key);
            const Samples& samples = found == added.end() ? none : found->second;
            return fold ? table.fold(samples) : table.addRecent(samples);
        });
    }

    Status addMarks(const std::vector<Mark>& added) {
        Status status;
        for (auto mark = added.begin(); status && mark != added.end(); ++mark) {
            status = database_.run(
                "INSERT INTO marks VALUES (?, ?, ?, ?)",
                {storedTime(mark->time), static_cast<int>(mark->kind), mark->device, mark->text});
        }
        return status;
    }

    sqlite::Database database_;
    CopyWatch copies_;
};

}  // namespace

Result<std::unique_ptr<History>> openHistory(const std::string& path) {
    return sqlite::Database::open(path, kHistoryFormat).map([](sqlite::Database database) {
        return std::unique_ptr<History>(std::make_unique<SqliteHistory>(std::move(database)));
    });
}

}  // namespace panelside
