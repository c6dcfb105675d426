#include "ui/text/fleet/fleet_text.h"

#include "ui/text/error_text.h"
#include "ui/text/point_names.h"
#include "ui/text/short_list.h"

namespace panelside {

QStringList FleetText::byReason(const std::vector<Error>& errors) {
    constexpr int mostNames = 6;
    std::map<std::string, std::pair<Error, QStringList>> reasons;
    for (const Error& error : errors) {
        reasons.try_emplace(error.id, error, QStringList()).first->second.second +=
            PointNames::fromName(error.fact("point"));
    }
    QStringList lines;
    for (auto& entry : reasons) {
        auto& [first, names] = entry.second;
        names.removeDuplicates();
        names.removeFirst();
        QStringList parts = {describe(first)};
        if (!names.isEmpty()) {
            parts += tr("Likewise %1.").arg(ShortList::of(names, mostNames));
        }
        lines += parts.join(' ');
    }
    return lines;
}

QString FleetText::summary(const Comparison& comparison) {
    const auto count = std::ranges::count_if(comparison.rows, [](const ComparedPoint& row) {
        return row.isDifference() && row.match != Match::Unknown;
    });
    switch (verdictOn(comparison)) {
    case Verdict::Same:
        return tr("As in the backup.");
    case Verdict::Different:
        return tr("Differences: %1.").arg(count);
    default:
        return tr("Not everything could be compared. Differences so far: %1.").arg(count);
    }
}

QString FleetText::plantSummary(const std::vector<Verdict>& verdicts) {
    const auto count = [&](Verdict verdict) { return std::ranges::count(verdicts, verdict); };
    return tr("Devices as in the backup: %1. Different: %2. Not fully compared: %3.")
        .arg(count(Verdict::Same))
        .arg(count(Verdict::Different))
        .arg(count(Verdict::Uncertain));
}

void UnfinishedDevices::add(const QString& name, const std::vector<StepResult>& results) {
    const bool isInDoubt = std::ranges::any_of(results, [](const StepResult& result) {
        return result.outcome == Outcome::Unknown || result.outcome == Outcome::Differs;
    });
    (isInDoubt                                              ? doubtful_
     : std::ranges::any_of(results, &StepResult::succeeded) ? partly_
                                                            : untouched_) += name;
}

QString UnfinishedDevices::text() const {
    QStringList parts;
    if (!doubtful_.isEmpty()) {
        parts += tr("May have changed, so check at the device: %1.").arg(doubtful_.join(", "));
    }
    if (!partly_.isEmpty()) {
        parts += tr("Partly written: %1.").arg(partly_.join(", "));
    }
    if (!untouched_.isEmpty()) {
        parts += tr("Not done: %1.").arg(untouched_.join(", "));
    }
    return parts.join(' ');
}

}  // namespace panelside
