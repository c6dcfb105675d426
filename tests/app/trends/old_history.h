#pragma once

#include <sqlite3.h>

#include <QDir>
#include <cstring>

#include "app/storage/trends/blocks.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/files.h"

namespace panelside::test {

/// The sample of version 1, open as the release that wrote it had it: in WAL mode.
class OldHistory {
public:
    explicit OldHistory(const QString& path) {
        putContent(path, contentOf(sourcePath("data/formats/history-v1.history")));
        sqlite3_open(path.toUtf8().constData(), &connection_);
        execute("PRAGMA journal_mode = WAL; PRAGMA wal_autocheckpoint = 0; PRAGMA synchronous = OFF");
    }
    OldHistory(const OldHistory&) = delete;
    ~OldHistory() { sqlite3_close(connection_); }

    void execute(const QByteArray& sql) const {
        if (sqlite3_exec(connection_, sql.constData(), nullptr, nullptr, nullptr) != SQLITE_OK) {
            throw std::runtime_error(sqlite3_errmsg(connection_));
        }
    }

    /// Stores them as kSv, laid out as docs/trends.md says for version 1.
    void record(const Samples& samples) const {
        execute("BEGIN; INSERT OR REPLACE INTO series VALUES (9, 1, 'sv')");
        for (int level = blocks::kSampleLevel; level < kSummaryLevels; ++level) {
            std::map<UtcTime, QByteArray> rows;
            const auto put = [&](UtcTime time, auto... fields) {
                const UtcTime start = floorTo(time, blocks::spanOf(level));
                const auto offset = static_cast<std::uint32_t>((time - start).count());
                rows[start].append(reinterpret_cast<const char*>(&offset), sizeof offset);
                (rows[start].append(reinterpret_cast<const char*>(&fields), sizeof fields), ...);
            };
            Summaries buckets;
            if (level == blocks::kSampleLevel) {
                std::ranges::for_each(samples, [&](const Sample& sample) { put(sample.time, sample.value); });
            } else {
                addToSummaries(buckets, samples, level);
            }
            for (const Summary& b : buckets) {
                put(b.start, static_cast<std::uint32_t>(b.count) | (b.hasGap ? 1U << 31U : 0U), b.min, b.max,
                    b.sum);
            }
            for (const auto& [start, data] : rows) {
                execute("INSERT INTO blocks VALUES (9, " + QByteArray::number(level) + ", " +
                        QByteArray::number(qint64{start.time_since_epoch().count()}) + ", x'" + data.toHex() +
                        "')");
            }
        }
        execute("COMMIT");
    }

private:
    sqlite3* connection_ = nullptr;
};

/// Every file of a folder, by name. It is what a crash or a copy at this moment leaves.
using FolderState = std::map<QString, std::string>;

inline FolderState stateOf(const QDir& folder) {
    FolderState state;
    for (const QString& name : folder.entryList(QDir::Files | QDir::Hidden)) {
        state[name] = contentOf(folder.filePath(name));
    }
    return state;
}

inline void putState(const QDir& folder, const FolderState& state) {
    for (const auto& [name, content] : state) {
        putContent(folder.filePath(name), content);
    }
}

}  // namespace panelside::test
