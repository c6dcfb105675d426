#include "ui/session/runs/run_judge.h"

#include <QFile>

#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/trends/recorder.h"

namespace panelside {
namespace {

/// While its file is being copied, the history waits for up to a minute.
constexpr Millis kLongestStoringDelay = std::chrono::seconds(90);
constexpr std::size_t kRunsAtATime = 40;

Run asMeasured(Run run) {
    run.details = {};
    run.tie = Run::Tie::None;
    return run;
}

}  // namespace

RunJudge::RunJudge(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        stop();
        entries_.clear();
    });
}

const Result<RunFigures>* RunJudge::figuresOf(const Run& run) const {
    const auto found = entries_.find(run.number);
    return found != entries_.end() && found->second.run == asMeasured(run) ? &found->second.figures : nullptr;
}

void RunJudge::update() {
    const HistoryFile& file = plant_.part<Recorder>().file();
    if (worker_.joinable() || file.migrationProgress() == 1.0 || !QFile::exists(file.path())) {
        return;
    }
    const UtcTime stored = systemClock().utcNow() - kUsualStoringDelay;
    const std::vector<Run>& runs = plant_.part<PlantRuns>().runs();
    std::vector<Entry> wanted;
    std::size_t fresh = 0;
    for (auto run = runs.rbegin(); run != runs.rend() && fresh < kRunsAtATime; ++run) {
        const bool isKnown = figuresOf(*run) != nullptr;
        const bool hasJustEnded = run->end && *run->end > stored && *run->end <= stored + kUsualStoringDelay;
        if (!hasJustEnded && !(isKnown && entries_.at(run->number).isFinal)) {
            fresh += isKnown ? 0 : 1;
            wanted.push_back({asMeasured(*run),
                              {},
                              run->end && *run->end + kLongestStoringDelay < stored && !file.isFailing()});
        }
    }
    if (wanted.empty()) {
        return;
    }
    cancelled_ = false;
    worker_ = std::thread([this, stored, generation = generation_, path = file.path().toStdString(),
                           open = plant_.services().openHistory, entries = std::move(wanted)]() mutable {
        const auto history = open(path);
        for (Entry& entry : entries) {
            entry.figures =
                history ? measureRun(**history, entry.run, stored, [this](int, int) { return !cancelled_; })
                        : fail(history.error());
            entry.isFinal = entry.isFinal && entry.figures;
        }
        QMetaObject::invokeMethod(
            this,
            [this, generation, entries] {
                if (generation == generation_) {
                    take(entries);
                }
            },
            Qt::QueuedConnection);
    });
}

void RunJudge::take(const std::vector<Entry>& entries) {
    worker_.join();
    const bool hasNews =
        std::ranges::any_of(entries, [this](const Entry& entry) { return figuresOf(entry.run) == nullptr; });
    for (const Entry& entry : entries) {
        entries_[entry.run.number] = entry;
    }
    emit measured();
    if (hasNews) {
        update();
    }
}

void RunJudge::stop() {
    ++generation_;
    cancelled_ = true;
    if (worker_.joinable()) {
        worker_.join();
    }
}

}  // namespace panelside
