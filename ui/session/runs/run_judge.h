#pragma once

#include <QObject>
#include <atomic>
#include <thread>

#include "core/runs/run_figures.h"

namespace panelside {

class Plant;

/// A part of the plant: the figures of its runs, measured on a thread of its own, newest first.
class RunJudge : public QObject {
    Q_OBJECT

public:
    explicit RunJudge(Plant& plant);
    ~RunJudge() override { stop(); }

    /// Null until it has been measured as it now is.
    const Result<RunFigures>* figuresOf(const Run& run) const;
    /// Measures what is new or changed, and what may still get samples.
    void update();

signals:
    void measured();

private:
    struct Entry {
        /// Without its details, which change no figure.
        Run run;
        Result<RunFigures> figures;
        bool isFinal = false;
    };

    void take(const std::vector<Entry>& entries);
    void stop();

    Plant& plant_;
    std::map<int, Entry> entries_;
    /// Tells a late answer about another project.
    int generation_ = 0;
    std::atomic<bool> cancelled_ = false;
    std::thread worker_;
};

}  // namespace panelside
