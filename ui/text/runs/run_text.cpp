#include "ui/text/runs/run_text.h"

#include "ui/text/language.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

Millis soakOf(const RunFigures& figures) {
    return figures.soak ? figures.soak->span() : Millis(0);
}

/// As it was typed, whatever decimals the measurement has.
QString limitText(const Run& run, double limit) {
    return trendValueText(limit, -1, qs(run.unit));
}

QString deviationText(const Run& run, const std::optional<Sample>& deviation) {
    if (!deviation) {
        return RunText::value(run, std::nullopt);
    }
    const QString text = RunText::value(run, deviation->value);
    return deviation->value > 0 ? '+' + text : text;
}

}  // namespace

std::optional<Judgement> finalJudgement(const Run& run, const RunFigures& figures) {
    return run.end && run.criteria ? std::optional(judgeRun(*run.criteria, figures).overall) : std::nullopt;
}

QString RunText::title(const Run& run) {
    QStringList parts{tr("Run %1").arg(run.number), qs(run.details.name), qs(run.details.batch)};
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString RunText::origin(const Run& run) {
    if (run.origin == Run::Origin::Program) {
        return tr("With the program");
    }
    return run.origin == Run::Origin::Hand ? tr("By hand") : tr("From the cursors");
}

// Rounded down, so that a soak that is too short never reads as long enough.
QString RunText::length(Millis span) {
    return SpanText::rounded(std::chrono::floor<std::chrono::seconds>(span));
}

QString RunText::value(const Run& run, std::optional<double> number) {
    return trendValueText(number, run.decimals, qs(run.unit));
}

QString RunText::result(const Run& run, Judgement judgement) {
    if (judgement == Judgement::CannotBeJudged) {
        return run.end ? tr("Cannot be judged") : tr("Not yet known");
    }
    return judgement == Judgement::Passed ? tr("Passed") : tr("Failed");
}

QString RunText::verdict(const Run& run, const RunFigures& figures) {
    if (const auto judgement = finalJudgement(run, figures)) {
        return result(run, *judgement);
    }
    if (run.end) {
        return tr("No criteria");
    }
    const bool hasFailed = run.criteria && judgeRun(*run.criteria, figures).overall == Judgement::Failed;
    return hasFailed ? tr("Under way, failed") : tr("Under way");
}

QString RunText::reasons(const Run& run, const RunFigures& figures) {
    if (!run.criteria) {
        return tr("A verdict needs a band and a least soak time.");
    }
    const RunCriteria& criteria = *run.criteria;
    const RunVerdict verdict = judgeRun(criteria, figures);
    QStringList sentences;
    if (verdict.soak == Judgement::Failed || verdict.overall == Judgement::Passed || !run.end) {
        sentences << (run.end ? tr("The longest soak was %1; the least is %2.")
                              : tr("The longest soak so far is %1; the least is %2."))
                         .arg(length(soakOf(figures)), SpanText::rounded(criteria.leastSoak));
    }
    if (verdict.ceiling == Judgement::Failed) {
        sentences << tr("The value reached %1; the limit is %2.")
                         .arg(value(run, figures.values.max), limitText(run, criteria.ceiling.value_or(0)));
    }
    if (verdict.rise == Judgement::Failed) {
        sentences << tr("It rose by %1 within a minute; the limit is %2.")
                         .arg(value(run, figures.rise), limitText(run, criteria.mostRise.value_or(0)));
    }
    if (verdict.fall == Judgement::Failed) {
        sentences << tr("It fell by %1 within a minute; the limit is %2.")
                         .arg(value(run, figures.fall), limitText(run, criteria.mostFall.value_or(0)));
    }
    if (run.end && verdict.overall == Judgement::CannotBeJudged) {
        sentences << doubts(run, figures, verdict);
    }
    return sentences.join(currentLanguage() == Language::Chinese ? "" : " ");
}

QStringList RunText::doubts(const Run& run, const RunFigures& figures, const RunVerdict& verdict) {
    if (figures.isClockSetBack) {
        return {tr("The computer's clock was set back, so the samples of two times are mixed.")};
    }
    QStringList sentences;
    if (run.earliestStart) {
        sentences << tr("The program's start was not recorded.");
    }
    if (run.latestEnd) {
        sentences << tr("The program's end was not recorded.");
    }
    sentences << (verdict.soak == Judgement::CannotBeJudged
                      ? tr("The longest soak on record is %1, but a gap could hide one that is long enough.")
                            .arg(length(soakOf(figures)))
                      : tr("A gap could hide a value or a ramp past its limit."));
    // Not for a gap that is much of the soak.
    const Millis slight =
        std::min<Millis>(std::chrono::seconds(30), run.criteria.value_or(RunCriteria()).leastSoak / 4);
    if (!run.earliestStart && !run.latestEnd && figures.longestGap < slight) {
        sentences << tr("No gap is longer than %1; the criteria can overlook such gaps.")
                         .arg(length(std::chrono::ceil<std::chrono::seconds>(figures.longestGap)));
    }
    return sentences;
}

std::vector<RunText::Figure> RunText::figures(const Run& run, const RunFigures& figures) {
    const RunCriteria criteria = run.criteria.value_or(RunCriteria());
    const RunVerdict verdict = judgeRun(criteria, figures);
    std::vector<Figure> rows;
    if (run.criteria) {
        rows.push_back({tr("Longest soak"), length(soakOf(figures)),
                        "≥ " + SpanText::rounded(criteria.leastSoak), result(run, verdict.soak),
                        verdict.soak == Judgement::Failed});
        rows.push_back({tr("Time in band"), length(figures.timeInBand),
                        trendValueText(criteria.low, -1) + " … " + limitText(run, criteria.high)});
        rows.push_back({tr("Largest deviation in soak"), deviationText(run, figures.deviation)});
    }
    if (figures.setpointDeviation) {
        rows.push_back(
            {tr("Largest deviation from setpoint"), deviationText(run, figures.setpointDeviation)});
    }
    const auto addLimited = [&](const QString& name, double seen, std::optional<double> limit,
                                std::optional<Judgement> judgement) {
        rows.push_back({name, value(run, figures.values.count > 0 ? std::optional(seen) : std::nullopt),
                        limit ? "≤ " + limitText(run, *limit) : QString(),
                        judgement ? result(run, *judgement) : QString(), judgement == Judgement::Failed});
    };
    addLimited(tr("Highest value"), figures.values.max, criteria.ceiling, verdict.ceiling);
    addLimited(tr("Fastest rise in a minute"), figures.rise, criteria.mostRise, verdict.rise);
    addLimited(tr("Fastest fall in a minute"), figures.fall, criteria.mostFall, verdict.fall);
    rows.push_back({tr("Gaps"),
                    figures.gaps == 0 ? tr("None")
                                      : QString("%1 (%2)").arg(figures.gaps).arg(length(figures.timeInGaps)),
                    criteria.overlookedGap > Millis(0)
                        ? tr("%1 overlooked").arg("≤ " + length(criteria.overlookedGap))
                        : QString()});
    return rows;
}

}  // namespace panelside
