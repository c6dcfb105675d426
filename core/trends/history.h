#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <optional>

#include "core/base/error.h"
#include "core/trends/samples.h"

namespace panelside {

/// Something that happened, shown on the time axis. The numbers are stored.
struct Mark {
    enum class Kind { Note = 1, Write = 2, ClockStep = 3, OtherMastersWrite = 4 };

    UtcTime time;
    Kind kind = Kind::Note;
    /// The device written to, or 0 for what concerns the whole plant.
    int device = 0;
    /// The note; "SV: 100.0 → 120.0 °C"; or the clock's step in whole seconds.
    std::string text;
};

/// Anything else that is kept with its time, such as a start or stop of recording. A new kind needs no new
/// version of the file.
struct HistoryEvent {
    UtcTime time;
    /// A stored id with its family first, as in "recording.stopped".
    std::string kind;
    /// 0 and empty for what concerns the whole plant.
    int device = 0;
    std::string point;
    /// Stored as a JSON object.
    std::vector<Fact> facts;

    /// Empty when there is no such fact.
    std::string fact(std::string_view name) const {
        const auto found = std::ranges::find(facts, name, &Fact::name);
        return found == facts.end() ? std::string() : found->value;
    }
    bool operator==(const HistoryEvent&) const = default;
};

struct HistoryBatch {
    /// In the order in which they were read, which after a step of the clock is not the order of time.
    std::map<SeriesKey, Samples> samples;
    std::vector<Mark> marks;
    std::vector<HistoryEvent> events;

    bool empty() const { return samples.empty() && marks.empty() && events.empty(); }
};

/// What retention leaves of one device.
struct SparedStretch {
    int device = 0;
    TimeRange time;
};

/// The recorded samples of a project. An object serves one thread at a time; several may share a file.
/// Whatever is returned is in order of time.
class History {
public:
    virtual ~History() = default;

    /// Stores all of it durably, or none of it.
    virtual Status append(const HistoryBatch& batch) = 0;
    /// Deletes samples, marks and events up to the last multiple of the widest bucket before `time`. What is
    /// spared stays, widened to such multiples, and so do all events from the first of it on.
    virtual Status eraseBefore(UtcTime time, const std::vector<SparedStretch>& spared) = 0;
    /// Writes the whole history to a file that does not exist yet.
    virtual Status copyTo(const std::string& path) = 0;
    /// Moves the samples to a name of the same device that has none. The key is free for a new series.
    virtual Status renameSeries(const SeriesKey& key, const std::string& point) = 0;
    /// Converts a little more of a file of an older version, which is usable all along. Gives the share that
    /// is done, or nothing once no work is left. The step after 1 shrinks the file, and readers wait for it.
    virtual Result<std::optional<double>> continueMigration() = 0;

    virtual Result<std::vector<SeriesKey>> series() = 0;
    /// Holds the whole range in memory; SampleReader takes long ones piece by piece.
    virtual Result<Samples> samples(const SeriesKey& key, TimeRange range) = 0;
    /// The level's buckets that start in the range and hold anything.
    virtual Result<Summaries> summaries(const SeriesKey& key, int level, TimeRange range) = 0;
    virtual Result<std::optional<Sample>> lastBefore(const SeriesKey& key, UtcTime time) = 0;
    virtual Result<std::optional<Sample>> firstFrom(const SeriesKey& key, UtcTime time) = 0;
    /// The newest `limit` in the range.
    virtual Result<std::vector<Mark>> marks(TimeRange range, int limit) = 0;
    /// The newest `limit` in the range whose kind starts with `family`. Those of one time keep their order.
    virtual Result<std::vector<HistoryEvent>> events(std::string_view family, TimeRange range, int limit) = 0;
};

/// Opens the file, creating it if need be. One that is only read stays as it is. Any thread may call it.
using HistoryOpener = std::function<Result<std::unique_ptr<History>>(const std::string& path)>;

}  // namespace panelside
