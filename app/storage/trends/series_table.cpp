#include "app/storage/trends/series_table.h"

#include "app/storage/trends/blocks.h"
#include "core/files/database_errors.h"

namespace panelside {

using blocks::kSampleLevel;

template <typename Entries>
Result<Entries> SeriesTable::decodeRows(std::string_view sql, sqlite::Parameters parameters, TimeRange range,
                                        Rows rows) {
    Entries entries;
    bool sound = true;
    const Status status = database_->run(sql, parameters, [&](const sqlite::Row& row) {
        if (sound && (rows == Rows::All || entries.empty())) {
            sound = blocks::decode(timeInColumn(row, 0), row.bytes(1), range, entries);
        }
    });
    if (!sound) {
        return fail(errc::kDatabaseDamaged, {{"file", database_->path()}, {"detail", "blocks.data"}});
    }
    return status.map([&] { return std::move(entries); });
}

template <typename Entries>
Result<Entries> SeriesTable::load(int level, TimeRange range) {
    return decodeRows<Entries>(
        "SELECT start, data FROM blocks WHERE series = ? AND level = ? AND start >= ? AND start < ? ORDER BY start",
        {id_, level, storedTime(floorTo(range.from, blocks::spanOf(level))), storedTime(range.to)}, range,
        Rows::All);
}

Result<Samples> SeriesTable::recent(TimeRange range) {
    Samples samples;
    return database_
        ->run(
            "SELECT time, value FROM recent WHERE series = ? AND time >= ? AND time < ? ORDER BY time, rowid",
            {id_, storedTime(range.from), storedTime(range.to)},
            [&](const sqlite::Row& row) {
                const UtcTime time = timeInColumn(row, 0);
                samples.push_back(row.isNull(1) ? Sample::gap(time) : Sample{time, row.real(1)});
            })
        .map([&] { return std::move(samples); });
}

Result<Samples> SeriesTable::samples(TimeRange range) {
    return load<Samples>(kSampleLevel, range).and_then([&](Samples stored) {
        return recent(range).map([&](const Samples& added) {
            mergeSamples(stored, added);
            return std::move(stored);
        });
    });
}

Result<Summaries> SeriesTable::summaries(int level, TimeRange range) {
    const Millis width = bucketWidth(level);
    const auto nextBucket = [&](UtcTime time) { return floorTo(time + width - Millis(1), width); };
    return load<Summaries>(level, range).and_then([&](Summaries stored) {
        return recent({nextBucket(range.from), nextBucket(range.to)}).map([&](const Samples& added) {
            addToSummaries(stored, added, level);
            return std::move(stored);
        });
    });
}

/// The block that holds `time` may have nothing on the wanted side, so the statement takes two.
Result<Samples> SeriesTable::nearestBlocks(std::string_view sql, UtcTime time, TimeRange side) {
    const UtcTime start = floorTo(time, blocks::spanOf(kSampleLevel));
    return decodeRows<Samples>(sql, {id_, storedTime(start)}, side, Rows::UntilFound)
        .and_then([&](Samples stored) {
            return recent(side).map([&](const Samples& added) {
                stored.insert(stored.end(), added.begin(), added.end());
                return std::move(stored);
            });
        });
}

Result<std::optional<Sample>> SeriesTable::lastBefore(UtcTime time) {
    return nearestBlocks(
               "SELECT start, data FROM blocks WHERE series = ? AND level = -1 AND start <= ? ORDER BY start DESC LIMIT 2",
               time, {kAllTime.from, time})
        .map([](const Samples& near) {
            // Backwards, so that of equal times the one recorded last is found.
            const auto last = std::ranges::max_element(near.rbegin(), near.rend(), {}, &Sample::time);
            return near.empty() ? std::nullopt : std::optional(*last);
        });
}

Result<std::optional<Sample>> SeriesTable::firstFrom(UtcTime time) {
    return nearestBlocks(
               "SELECT start, data FROM blocks WHERE series = ? AND level = -1 AND start >= ? ORDER BY start LIMIT 2",
               time, {time, kAllTime.to})
        .map([](const Samples& near) {
            return near.empty() ? std::nullopt
                                : std::optional(*std::ranges::min_element(near, {}, &Sample::time));
        });
}

Status SeriesTable::addRecent(const Samples& samples) {
    Status status;
    for (auto sample = samples.begin(); status && sample != samples.end(); ++sample) {
        status = database_->run("INSERT INTO recent VALUES (?, ?, ?)",
                                {id_, storedTime(sample->time), sample->value});
    }
    return status;
}

Status SeriesTable::store(int level, UtcTime start, ByteView block) {
    return database_->run(
        "INSERT INTO blocks VALUES (?, ?, ?, ?) ON CONFLICT (series, level, start) DO UPDATE SET data = excluded.data",
        {id_, level, storedTime(start), block});
}

Status SeriesTable::foldBlock(int level, UtcTime start, const Samples& added) {
    const TimeRange whole{start, start + blocks::spanOf(level)};
    if (level == kSampleLevel) {
        return load<Samples>(level, whole).and_then([&](Samples samples) {
            mergeSamples(samples, added);
            return store(level, start, blocks::encode(start, samples));
        });
    }
    return load<Summaries>(level, whole).and_then([&](Summaries buckets) {
        addToSummaries(buckets, added, level);
        return store(level, start, blocks::encode(start, buckets));
    });
}

Status SeriesTable::fold(const Samples& added) {
    auto all = recent(kAllTime);
    if (!all) {
        return fail(all.error());
    }
    all->insert(all->end(), added.begin(), added.end());
    if (!std::ranges::is_sorted(*all, {}, &Sample::time)) {
        std::ranges::stable_sort(*all, {}, &Sample::time);
    }
    Status status = database_->run("DELETE FROM recent WHERE series = ?", {id_});
    for (int level = kSampleLevel; level < kSummaryLevels; ++level) {
        for (auto first = all->begin(); status && first != all->end();) {
            const UtcTime start = floorTo(first->time, blocks::spanOf(level));
            const auto last =
                std::ranges::lower_bound(*all, start + blocks::spanOf(level), {}, &Sample::time);
            status = foldBlock(level, start, Samples(first, last));
            first = last;
        }
    }
    return status;
}

Status SeriesTable::eraseBlocks(int level, TimeRange range) {
    const Millis span = blocks::spanOf(level);
    const TimeRange whole{floorTo(range.from, span), floorTo(range.to - Millis(1), span) + span};
    // Blocks of samples end with the range, but a block of summaries may reach across either end.
    std::map<UtcTime, Summaries> kept;
    for (const TimeRange side : {TimeRange{whole.from, range.from}, TimeRange{range.to, whole.to}}) {
        const auto buckets = side.from < side.to ? load<Summaries>(level, side) : Summaries();
        if (!buckets) {
            return fail(buckets.error());
        }
        for (const Summary& bucket : *buckets) {
            kept[floorTo(side.from, span)].push_back(bucket);
        }
    }
    Status status =
        database_->run("DELETE FROM blocks WHERE series = ? AND level = ? AND start >= ? AND start < ?",
                       {id_, level, storedTime(whole.from), storedTime(whole.to)});
    for (auto block = kept.begin(); status && block != kept.end(); ++block) {
        status = store(level, block->first, blocks::encode(block->first, block->second));
    }
    return status;
}

Status SeriesTable::erase(TimeRange range) {
    const auto first = firstFrom(range.from);
    if (!first || !range.contains(first->value_or(Sample::gap(range.to)).time)) {
        return first.map([](const auto&) {});
    }
    Status status;
    for (int level = kSampleLevel; status && level < kSummaryLevels; ++level) {
        status = eraseBlocks(level, range);
    }
    return status.and_then([&] { return lastBefore(range.from); }).and_then([&](std::optional<Sample> last) {
        return last && !last->isGap()
                   ? fold({Sample::gap(std::min(last->time + Millis(1), range.from - Millis(1)))})
                   : Status();
    });
}

}  // namespace panelside
