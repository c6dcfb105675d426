#pragma once

#include <atomic>
#include <memory>
#include <mutex>

namespace panelside {

class Journal;

/// What binds every write of a program, on every link. Any thread may use it.
class WritePolicy {
public:
    bool isReadOnly() const { return readOnly_; }
    void setReadOnly(bool readOnly) { readOnly_ = readOnly; }

    std::shared_ptr<Journal> journal() const {
        const std::lock_guard lock(mutex_);
        return journal_;
    }
    void setJournal(std::shared_ptr<Journal> journal) {
        const std::lock_guard lock(mutex_);
        journal_ = std::move(journal);
    }

private:
    std::atomic<bool> readOnly_ = false;
    mutable std::mutex mutex_;
    std::shared_ptr<Journal> journal_;
};

}  // namespace panelside
