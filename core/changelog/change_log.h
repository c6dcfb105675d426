#pragma once

#include "core/drivers/journal.h"

namespace panelside {

// The `program` of a change that Panelside did not make, but found by reading.
inline constexpr std::string_view kSeenAtDevice = "device";
inline constexpr std::string_view kSeenAfterTuning = "auto-tune";

struct ChangeRecord {
    std::int64_t id = 0;
    JournalEntry entry;
    /// The name of the computer's account.
    std::string user;
    /// "window", "command-line", or one of the two above.
    std::string program;
    Outcome outcome = Outcome::Unknown;
    /// False while the write is under way, and for good if the program ended meanwhile.
    bool isFinished = false;
    std::string readBackText;
    std::optional<Error> error;
    /// Made outside this project, so that its device id means nothing here.
    bool isForeign = false;

    bool wasOnlySeen() const { return program == kSeenAtDevice || program == kSeenAfterTuning; }
};

struct ChangeFilter {
    std::optional<int> deviceId;
    std::optional<UtcTime> from;
    std::optional<UtcTime> until;
    /// Part of a device's, point's or user's name, or of a value.
    std::string text;
    /// Only writes that were neither verified nor acknowledged.
    bool problemsOnly = false;
    /// A project without a file shares its log with all other writes made without one.
    bool withForeign = false;
    /// The newest so many; negative for all.
    int limit = -1;
    std::optional<PointKind> kind;
};

/// The journal as its readers see it. Any thread may use it.
class ChangeLog : public Journal {
public:
    /// Newest first.
    virtual Result<std::vector<ChangeRecord>> list(const ChangeFilter& filter) = 0;
    /// Keeps changes that were only seen, with no user, and with `origin` for their program.
    virtual Status noteSeen(const std::vector<JournalEntry>& entries, std::string_view origin) = 0;
    /// The file, for people to find it.
    virtual std::string location() const = 0;
    /// The project was saved under a new name: its entries are copied beside it, and the log goes on there.
    virtual Status followProject(const std::string& projectPath) = 0;
};

/// The edit that puts the old value back, or why there is none. `device` is null if it was removed.
Result<Edit> revertingEdit(const ChangeRecord& record, const Catalog* device);

}  // namespace panelside
