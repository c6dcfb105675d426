#include "core/trends/history_writer.h"

#include <utility>

#include "core/files/database_errors.h"
#include "core/trends/copyable_file.h"
#include "core/trends/errors.h"

namespace panelside {
namespace {

/// A crash loses what waits, and a viewer may keep the file open for good.
constexpr std::chrono::seconds kLongestWaitForCopy{60};

bool isHistoryBeingCopied(History* history, std::unique_lock<std::mutex>& lock) {
    auto* file = dynamic_cast<CopyableFile*>(history);
    lock.unlock();
    const bool isCopied = file != nullptr && file->isBeingCopied();
    lock.lock();
    return isCopied;
}

}  // namespace

HistoryWriter::HistoryWriter(HistoryOpener open, std::string path, Report onStored,
                             MigrationReport onMigrated)
    : open_(std::move(open)),
      onStored_(std::move(onStored)),
      onMigrated_(std::move(onMigrated)),
      path_(std::move(path)),
      thread_([this] { run(); }) {}

HistoryWriter::~HistoryWriter() {
    {
        const std::scoped_lock lock(mutex_);
        stopping_ = true;
        // A task ends every wait.
        tasks_.emplace_back([] {});
    }
    wake_.notify_one();
    thread_.join();
}

void HistoryWriter::add(const SeriesKey& key, Sample sample, Millis period) {
    const std::scoped_lock lock(mutex_);
    const bool idle = unstored_ == 0;
    const bool full = unstored_ >= kMostWaiting;
    const auto last = last_.find(key);
    if (last != last_.end() && !last->second.isGap()) {
        // The laptop slept, its clock was set, or nobody was reading.
        const Millis silence = sample.time - last->second.time;
        if (full || silence < Millis(0) || silence > 2 * period + std::chrono::seconds(10)) {
            last->second = Sample::gap(last->second.time + Millis(1));
            added_.batch.samples[key].push_back(last->second);
            ++unstored_;
        }
    }
    if (full) {
        return;
    }
    if (last == last_.end()) {
        added_.resumed.insert(key);
    }
    added_.batch.samples[key].push_back(sample);
    last_[key] = sample;
    ++unstored_;
    if (idle) {
        wake_.notify_one();
    }
}

void HistoryWriter::add(Mark mark) {
    const std::scoped_lock lock(mutex_);
    added_.batch.marks.push_back(std::move(mark));
    ++unstored_;
    wake_.notify_one();
}

void HistoryWriter::add(HistoryEvent event) {
    const std::scoped_lock lock(mutex_);
    added_.batch.events.push_back(std::move(event));
    ++unstored_;
    wake_.notify_one();
}

void HistoryWriter::interrupt(const SeriesKey& key) {
    std::unique_lock lock(mutex_);
    if (const auto last = last_.find(key); last != last_.end() && !last->second.isGap()) {
        const Sample gap = Sample::gap(last->second.time + Millis(1));
        lock.unlock();
        add(key, gap, Millis(0));
    }
}

bool HistoryWriter::isFull() {
    const std::scoped_lock lock(mutex_);
    return unstored_ >= kMostWaiting;
}

void HistoryWriter::post(std::function<Status(History&)> task, Report done) {
    enqueue([this, task = std::move(task), done = std::move(done)] {
        done(ensureOpen().and_then([&] { return task(*history_); }));
    });
}

void HistoryWriter::continueIn(std::string path, Report done) {
    enqueue([this, path = std::move(path), done = std::move(done)] {
        Status moved = ensureOpen().and_then([&] { return history_->copyTo(path); });
        const bool isOutOfReach = !moved && moved.error().is(errc::kDatabaseGone);
        if (isOutOfReach) {
            moved = fail(errc::kHistoryLeftBehind, {{"file", path_}});
        }
        if (moved || isOutOfReach) {
            history_.reset();
            path_ = path;
        }
        done(moved);
    });
}

void HistoryWriter::enqueue(std::function<void()> task) {
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
    wake_.notify_one();
}

void HistoryWriter::run() {
    std::unique_lock lock(mutex_);
    bool failing = false;
    bool hasGivenUpOnCopy = false;
    for (bool isLast = false; !isLast;) {
        wake_.wait(lock,
                   [this] { return unstored_ > 0 || !tasks_.empty() || migration_ == Migration::Running; });
        const auto due = std::chrono::steady_clock::now() + (failing ? 4 * kCommitEvery : kCommitEvery);
        migrateUntil(due, lock);
        wake_.wait_until(lock, due, [this] { return !tasks_.empty(); });
        const auto limit = std::chrono::steady_clock::now() + kLongestWaitForCopy;
        bool isCopied = isHistoryBeingCopied(history_.get(), lock);
        while (isCopied && !hasGivenUpOnCopy && !stopping_ && std::chrono::steady_clock::now() < limit) {
            wake_.wait_for(lock, Millis(250), [this] { return stopping_; });
            isCopied = isHistoryBeingCopied(history_.get(), lock);
        }
        hasGivenUpOnCopy = isCopied;
        isLast = stopping_;
        const auto tasks = std::exchange(tasks_, {});
        const std::size_t count = unstored_;
        Waiting added = std::exchange(added_, {});
        lock.unlock();

        for (const auto& [key, samples] : added.batch.samples) {
            Samples& all = taken_.batch.samples[key];
            all.insert(all.end(), samples.begin(), samples.end());
        }
        std::ranges::move(added.batch.marks, std::back_inserter(taken_.batch.marks));
        std::ranges::move(added.batch.events, std::back_inserter(taken_.batch.events));
        taken_.resumed.merge(added.resumed);
        if (count > 0) {
            const Status stored = storeWaiting();
            failing = !stored;
            onStored_(stored);
        }
        for (const auto& task : tasks) {
            task();
        }

        lock.lock();
        unstored_ -= failing ? 0 : count;
    }
}

/// Uses the time between two commits, so that recording goes on meanwhile.
void HistoryWriter::migrateUntil(std::chrono::steady_clock::time_point end,
                                 std::unique_lock<std::mutex>& lock) {
    while (migration_ == Migration::Running && tasks_.empty() && std::chrono::steady_clock::now() < end &&
           !isHistoryBeingCopied(history_.get(), lock)) {
        lock.unlock();
        const std::optional<double> done =
            ensureOpen().and_then([this] { return history_->continueMigration(); }).value_or(std::nullopt);
        migration_ = done ? Migration::Running : Migration::Ended;
        if (onMigrated_) {
            onMigrated_(done);
        }
        lock.lock();
        // Readers get their turn, and before the last step the time to hear of it.
        wake_.wait_for(lock, Millis(done == 1.0 ? 250 : 10), [this] { return !tasks_.empty(); });
    }
}

Status HistoryWriter::storeWaiting() {
    return ensureOpen()
        .and_then([this] { return endStoredLines(); })
        .and_then([this] { return history_->append(taken_.batch); })
        .map([this] {
            taken_ = {};
            migration_ = migration_ == Migration::NotBegun ? Migration::Running : migration_;
        });
}

Status HistoryWriter::ensureOpen() {
    if (history_) {
        return {};
    }
    return open_(path_).map([this](std::unique_ptr<History> opened) { history_ = std::move(opened); });
}

/// Done at the next start and not at the close, so that it covers a crash too.
Status HistoryWriter::endStoredLines() {
    for (auto key = taken_.resumed.begin(); key != taken_.resumed.end(); key = taken_.resumed.erase(key)) {
        Samples& samples = taken_.batch.samples[*key];
        const auto stored = history_->lastBefore(*key, samples.front().time);
        if (!stored) {
            return fail(stored.error());
        }
        const Sample last = stored->value_or(Sample());
        if (!last.isGap()) {
            samples.insert(samples.begin(), Sample::gap(last.time + Millis(1)));
        }
    }
    return {};
}

}  // namespace panelside
