#include "ui/dialogs/fleet/fleet_rows.h"

#include <QTreeWidgetItem>

#include "core/changes/errors.h"
#include "ui/models/plan_model.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

struct FleetRows {
    Q_DECLARE_TR_FUNCTIONS(FleetRows)
};

void copyStepCells(QTreeWidgetItem& item, const PlanModel& steps, int row) {
    for (int column = 0; column < PlanModel::ColumnCount; ++column) {
        for (const int role :
             {Qt::DisplayRole, Qt::ToolTipRole, Qt::DecorationRole, Qt::ForegroundRole, Qt::FontRole}) {
            item.setData(column + 1, role, steps.index(row, column).data(role));
        }
    }
}

std::pair<Tone, QString> finishedState(const ChangeReport& report) {
    const auto& results = report.results;
    const auto count = [&](Outcome outcome) {
        return std::ranges::count(results, outcome, &StepResult::outcome);
    };
    if (!report.error) {
        return {Tone::Good, Display::outcome(count(Outcome::Sent) > 0 ? Outcome::Sent : Outcome::Verified)};
    }
    const bool isSure = count(Outcome::Unknown) + count(Outcome::Differs) == 0;
    const QString share = results.size() == 1 ? Display::outcome(results.front().outcome) + " ·"
                                              : (isSure ? FleetRows::tr("Written: %1 of %2.")
                                                        : FleetRows::tr("Confirmed: %1 of %2."))
                                                    .arg(count(Outcome::Verified) + count(Outcome::Sent))
                                                    .arg(results.size());
    return {Tone::Fault, share + " " + describe(*report.error)};
}

/// No text where the steps' own notes say all.
std::pair<Tone, QString> deviceState(const FleetWrite::Entry& entry) {
    using Stage = FleetWrite::Stage;
    if (!entry.isIncluded) {
        return {Tone::Muted, FleetRows::tr("Left out")};
    }
    switch (entry.stage) {
    case Stage::Planning:
        return {Tone::Muted, FleetRows::tr("Reading…")};
    case Stage::Unplanned:
        return {Tone::Fault, entry.report.error ? whyUnplanned(*entry.report.error) : QString()};
    case Stage::NothingToDo:
        return {Tone::Good, FleetRows::tr("Nothing to change")};
    case Stage::Ready:
        return {Tone::Warning,
                entry.report.plan.needsConsent() ? FleetRows::tr("Needs your consent") : QString()};
    case Stage::Waiting:
        return {Tone::Muted, FleetRows::tr("Waiting for its turn")};
    case Stage::Writing:
        return {
            Tone::Pending,
            FleetRows::tr("Writing %1 of %2…").arg(entry.stepsDone + 1).arg(entry.report.plan.steps.size())};
    case Stage::NotTried:
        return {Tone::Muted, Display::outcome(Outcome::Skipped)};
    default:
        return finishedState(entry.report);
    }
}

void listSteps(QTreeWidgetItem& item, const ChangeReport& report) {
    PlanModel steps;
    steps.setReport(report);
    if (steps.rowCount() == 0) {
        // The device is being planned again, and nothing of its earlier plan may stay on show.
        qDeleteAll(item.takeChildren());
        copyStepCells(item, steps, 0);
    }
    if (steps.rowCount() == 1) {
        copyStepCells(item, steps, 0);
        return;
    }
    item.setText(1, steps.rowCount() > 0 ? FleetRows::tr("Changes: %1").arg(steps.rowCount()) : QString());
    for (int row = 0; row < steps.rowCount(); ++row) {
        copyStepCells(row < item.childCount() ? *item.child(row) : *new QTreeWidgetItem(&item), steps, row);
    }
}

}  // namespace

QString whyUnplanned(const Error& error) {
    return error.is(errc::kOpenQuestion)
               ? FleetRows::tr("A question that the manual leaves open must be answered first.")
               : describe(error);
}

void fillFleetRow(QTreeWidgetItem& item, const FleetWrite::Entry& entry) {
    for (const int role : {Qt::DisplayRole, Qt::ToolTipRole, Qt::DecorationRole}) {
        item.setData(kFleetResultColumn, role, {});
    }
    if (entry.stage != FleetWrite::Stage::Writing) {
        listSteps(item, entry.report);
        // Long lists would push the other devices out of sight. Once written, only a failure is worth the
        // room.
        constexpr int mostUnfolded = 6;
        const bool isWorthRoom = item.childCount() <= mostUnfolded || entry.report.error ||
                                 item.treeWidget()->topLevelItem(0) == &item;
        item.setExpanded(entry.isIncluded && !entry.succeeded() && isWorthRoom);
    }
    if (const auto [tone, text] = deviceState(entry); !text.isEmpty()) {
        item.setText(kFleetResultColumn, text);
        item.setToolTip(kFleetResultColumn, Display::tooltip(text));
        item.setIcon(kFleetResultColumn, toneIcon(tone));
        item.setForeground(kFleetResultColumn, toneColor(tone));
    }
}

}  // namespace panelside
