#pragma once

#include <QCoreApplication>

#include "core/runs/run_figures.h"

namespace panelside {

/// A run and its figures in the user's words: the same in the window, on paper and on the command line.
class RunText {
    Q_DECLARE_TR_FUNCTIONS(RunText)

public:
    struct Figure {
        QString name;
        QString value;
        /// Both empty for a figure that is not judged.
        QString required;
        QString result;
        bool isFailed = false;
    };

    /// "Run 12 · Lid cure · B-1041"
    static QString title(const Run& run);
    /// "With the program", "By hand" or "From the cursors".
    static QString origin(const Run& run);
    static QString length(Millis span);
    static QString value(const Run& run, std::optional<double> number);

    /// "Passed", "Under way", "No criteria" …
    static QString verdict(const Run& run, const RunFigures& figures);
    /// Why, in whole sentences.
    static QString reasons(const Run& run, const RunFigures& figures);
    static std::vector<Figure> figures(const Run& run, const RunFigures& figures);

private:
    static QString result(const Run& run, Judgement judgement);
    static QStringList doubts(const Run& run, const RunFigures& figures, const RunVerdict& verdict);
};

/// Nothing without criteria, or while the run is under way.
std::optional<Judgement> finalJudgement(const Run& run, const RunFigures& figures);

}  // namespace panelside
