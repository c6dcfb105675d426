#include "core/trends/write_marks.h"

namespace panelside {

std::vector<Mark> marksOfWrites(const ChangeReport& report, int device, UtcTime now) {
    std::vector<Mark> marks;
    for (std::size_t i = 0; i < report.results.size(); ++i) {
        const Step& step = report.plan.steps[i];
        const StepResult& result = report.results[i];
        if (result.outcome == Outcome::Skipped || result.outcome == Outcome::NotWritten) {
            continue;
        }
        const std::string text = step.point->name + ": " +
                                 (step.before.good() ? step.before.text() + " " : "") + "→ " + step.text() +
                                 (step.point->unit.empty() ? "" : " " + step.point->unit) +
                                 (result.succeeded() ? "" : " (?)");
        marks.push_back({result.after ? result.after->time : now, Mark::Kind::Write, device, text});
    }
    return marks;
}

}  // namespace panelside
