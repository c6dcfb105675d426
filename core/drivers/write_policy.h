#pragma once

#include <atomic>
#include <memory>
#include <mutex>

#include "core/base/error.h"

namespace panelside {

namespace errc {
inline constexpr ErrorCode kNoJournal{"change.no-log", ErrorKind::Safety};
}

class Journal;

/// What binds every write of a program, on every link. Any thread may use it.
class WritePolicy {
public:
    bool isReadOnly() const { return readOnly_; }
    void setReadOnly(bool readOnly) { readOnly_ = readOnly; }

    /// Without one of its own, a journal that refuses every write. Null only after waiveJournal().
    std::shared_ptr<Journal> journal() const;
    /// For tests and benchmarks: writes go out without a log.
    void waiveJournal() { isJournalWaived_ = true; }
    void setJournal(std::shared_ptr<Journal> journal) {
        const std::lock_guard lock(mutex_);
        journal_ = std::move(journal);
    }

private:
    std::atomic<bool> readOnly_ = false;
    std::atomic<bool> isJournalWaived_ = false;
    mutable std::mutex mutex_;
    std::shared_ptr<Journal> journal_;
};

}  // namespace panelside
