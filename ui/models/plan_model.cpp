#include "ui/models/plan_model.h"

#include <QFont>

#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside {

void PlanModel::setReport(const ChangeReport& report) {
    beginResetModel();
    report_ = report;
    endResetModel();
}

Tone PlanModel::toneOf(Outcome outcome) {
    return outcome == Outcome::Verified || outcome == Outcome::Sent ? Tone::Good
           : outcome == Outcome::Skipped                            ? Tone::Muted
                                                                    : Tone::Fault;
}

int PlanModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(report_.plan.steps.size());
}

int PlanModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant PlanModel::resultCell(int row, int role) const {
    const Step& step = report_.plan.steps[row];
    QString text;
    QString detail;
    Tone tone = Tone::Warning;
    if (!report_.results.empty()) {
        const StepResult& result = report_.results[row];
        text = Display::outcome(result.outcome);
        detail = result.error ? describe(*result.error) : QString();
        tone = toneOf(result.outcome);
    } else {
        detail = step.consent ? describe(*step.consent) : Display::warnings(step).join('\n');
        text = step.isPrerequisite ? tr("Needed first")
               : step.consent      ? tr("Needs your consent")
               : detail.isEmpty()  ? QString()
                                   : tr("See the warning");
    }
    switch (text.isEmpty() ? -1 : role) {
    case Qt::DisplayRole:
        return text;
    case Qt::ToolTipRole:
        return Display::tooltip(detail);
    case Qt::DecorationRole:
        return toneIcon(tone);
    case Qt::ForegroundRole:
        return toneColor(tone);
    default:
        return {};
    }
}

QVariant PlanModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (index.column() == ResultColumn || role == Qt::ToolTipRole) {
        return resultCell(index.row(), role);
    }
    const Step& step = report_.plan.steps[index.row()];
    if (role == Qt::FontRole && index.column() == NewColumn) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    switch (index.column()) {
    case PointColumn:
        return Display::title(*step.point);
    case OldColumn:
        return Display::reading(step.before);
    default:
        return step.value ? Display::valueWithUnit(*step.point, *step.value) : qs(step.text());
    }
}

QVariant PlanModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const QStringList titles = {tr("Point"), tr("Old value"), tr("New value"),
                                report_.results.empty() ? tr("Note") : tr("Result")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

}  // namespace panelside
