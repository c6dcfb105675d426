#include <QMenu>

#include "core/fleet/errors.h"
#include "ui/panels/fleet/fleet_page.h"
#include "ui/panels/fleet/fleet_view.h"
#include "ui/session/live_device.h"
#include "ui/text/error_text.h"
#include "ui/text/fleet/fleet_text.h"
#include "ui/widgets/banner.h"

namespace panelside {

FleetPage::CopySource FleetPage::copySource() const {
    const QItemSelection selection = view_->selectionModel()->selection();
    const int column = selection.isEmpty() ? -1 : selection.constFirst().left();
    if (column < 0 || std::ranges::any_of(selection, [&](const QItemSelectionRange& range) {
            return range.left() != column || range.right() != column;
        })) {
        return {};
    }
    const FleetModel& model = view_->fleet();
    const bool isWhole = view_->selectionModel()->isColumnSelected(column);
    CopySource source{model.devices()[column], {}, isWhole ? Picked::AsAWhole : Picked::ByName};
    for (int row = 0; row < model.rowCount(); ++row) {
        // A difference that the slow round has not found yet belongs to the column all the same.
        const bool isMeant = isWhole ? view_->matches(row)
                                     : !view_->isRowHidden(row) &&
                                           view_->selectionModel()->isSelected(model.index(row, column));
        if (const PointPtr point = isMeant ? model.pointAt(row, column) : nullptr) {
            source.points.push_back(point);
        }
    }
    return source;
}

void FleetPage::listTargets() {
    LiveDevices others = view_->fleet().devices();
    std::erase(others, copySource().device);
    targets_->clear();
    // With the view as their context, they end before any of its devices does.
    targets_->addAction(tr("&All other devices"), view_, [this, others] { copyTo(others); })
        ->setObjectName("copyToAll");
    targets_->addSeparator();
    for (LiveDevice* device : others) {
        targets_->addAction(device->name().replace("&", "&&"), view_, [this, device] { copyTo({device}); });
    }
}

void FleetPage::copyTo(const LiveDevices& targets) {
    view_->finishEditing();
    const CopySource source = copySource();
    if (source.device == nullptr) {
        return;
    }
    const auto showProgress = [this, name = source.device->name()](int percent) {
        message_->showMessage(
            Tone::Muted,
            tr("Reading the devices, to copy from %1: %2 %").arg(name, QString::number(percent)));
    };
    showProgress(0);
    copying_ = std::make_unique<QObject>();
    copyBetween(copying_.get(), *source.device, targets, source.points, source.picked, showProgress,
                [this, picked = source.picked](CopyOutcome outcome) {
                    // Nobody expects a copy of the settings to switch outputs.
                    std::erase_if(outcome.leftOut, [&](const Error& error) {
                        return picked == Picked::AsAWhole && error.is(errc::kNoSetting);
                    });
                    showCopy(outcome);
                });
}

void FleetPage::showCopy(const CopyOutcome& outcome) {
    constexpr std::size_t mostFailures = 3;
    QStringList lines = {outcome.changes == 0
                             ? tr("Nothing was copied.")
                             : tr("Values copied, and ready for review: %1.").arg(outcome.changes)};
    if (outcome.changes == 0 && outcome.failures.empty()) {
        lines = QStringList{tr("Nothing that may be copied differs.")};
    }
    QStringList others;
    for (std::size_t i = 0; i < outcome.failures.size(); ++i) {
        const auto& [name, error] = outcome.failures[i];
        if (i < mostFailures) {
            lines += tr("%1 was left out: %2").arg(name, describe(error));
        } else {
            others += name;
        }
    }
    if (!others.isEmpty()) {
        lines += tr("Also left out: %1.").arg(others.join(", "));
    }
    if (!outcome.leftOut.empty()) {
        lines += tr("Not copied: %1").arg(FleetText::byReason(outcome.leftOut).join(' '));
    }
    const bool isExpected = std::ranges::all_of(outcome.leftOut, [](const Error& error) {
        return error.is(errc::kOwnToOneDevice) || error.is(errc::kSharedOnlyByName);
    });
    message_->showMessage(outcome.failures.empty() && isExpected ? Tone::Muted : Tone::Warning,
                          lines.join('\n'));
}

}  // namespace panelside
