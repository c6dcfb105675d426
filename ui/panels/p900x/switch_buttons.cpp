#include "ui/panels/p900x/switch_buttons.h"

#include <QHBoxLayout>

#include "core/program/program.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/short_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

std::vector<std::pair<std::string, QString>> switchTitles(const std::string& point) {
    if (point == "AM") {
        return {{"auto", SwitchButtons::tr("Auto")}, {"manual", SwitchButtons::tr("Manual")}};
    }
    if (point == "AT") {
        return {{"yes", SwitchButtons::tr("Start", "auto-tune")},
                {"no", SwitchButtons::tr("Stop", "auto-tune")}};
    }
    return {{"run", SwitchButtons::tr("Run")},
            {"pause", SwitchButtons::tr("Pause / resume")},
            {"stop", SwitchButtons::tr("Stop", "program")}};
}

/// A state to be shown as pressed. The others are commands, and a stop can always be sent.
bool isLasting(const std::string& value) {
    return value != "pause" && value != "stop" && value != "no";
}

/// Empty unless it is known for sure.
std::string presentValue(const LiveDevice& device, const std::string& point) {
    const Reading* reading = device.liveReading(point);
    return reading != nullptr && !reading->unconfirmed ? reading->text() : "";
}

}  // namespace

SwitchButtons::SwitchButtons(LiveDevice& device, std::string point)
    : device_(device), point_(std::move(point)) {
    const PointPtr known = device.catalog().find(point_).value();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (const auto& [value, title] : switchTitles(point_)) {
        QPushButton* button =
            makeButton(qs(point_) + "." + qs(value), title, this, [this, own = value] { askFor(own); });
        button->setAccessibleName(localized(known->label) + ": " + title);
        button->setToolTip(Display::tooltip(localized(known->help)));
        button->setCheckable(isLasting(value));
        // With room for the tick, so that the row stays still.
        button->setMinimumWidth(fontMetrics().horizontalAdvance(title) + (button->isCheckable() ? 38 : 16));
        row->addWidget(button);
        buttons_.emplace_back(value, button);
    }
    connect(&device, &LiveDevice::readingsArrived, this, &SwitchButtons::showState);
    showState();
}

/// The screen shows the edits, but what starts would work with the values in the controller.
void SwitchButtons::askFor(const std::string& value) {
    // The click has toggled the button, but only a reading may do that.
    showState();
    if (isLasting(value) && presentValue(device_, point_) == value) {
        return;
    }
    const Edit edit{point_, value};
    const auto review = [this, edit] { ReviewDialog::review(this, device_, {edit}); };
    const std::vector<std::string> segments = program::allPointNames();
    QStringList unwritten;
    bool isProgramEdited = false;
    for (const Edit& staged : device_.staged()) {
        const bool isSegment = std::ranges::find(segments, staged.point) != segments.end();
        isProgramEdited = isProgramEdited || isSegment;
        if (staged.point != edit.point && (!isSegment || edit.point == "RAP")) {
            unwritten += qs(staged.point);
        }
    }
    // Nothing stands in the way of stopping, or of taking over by hand.
    const bool starts = edit.text == "run" || edit.text == "yes" || edit.text == "auto";
    if (!starts || unwritten.isEmpty()) {
        review();
        return;
    }
    constexpr int mostNamed = 8;
    const QString list = ShortList::of(unwritten, mostNamed);
    if (isProgramEdited && edit.point == "RAP") {
        askToConfirm(
            this,
            tr("The Program tab shows changes that are not written yet: %1.\n\nRun would start the old program, which the controller still holds. To run the new one, cancel, and press “Review and write” first.")
                .arg(list),
            tr("Run the old program…"), review);
    } else {
        askToConfirm(
            this,
            tr("These changes are not written yet: %1.\n\nThe controller would work with the old values. To use the new ones, cancel, and press “Review and write” first.")
                .arg(list),
            tr("Go on with the old values…"), review);
    }
}

void SwitchButtons::showState() {
    const std::string now = presentValue(device_, point_);
    const bool mayWrite = !device_.plant().isReadOnly() && !device_.link().listenOnly;
    for (const auto& [value, button] : buttons_) {
        const bool isActive = button->isCheckable() && now == value;
        button->setEnabled(mayWrite && (value != "pause" || now != "stop"));
        button->setChecked(isActive);
        if (button->font().bold() != isActive) {
            QFont weighted = font();
            weighted.setBold(isActive);
            button->setFont(weighted);
            const Tone tone = value == "manual" || value == "yes" ? Tone::Warning : Tone::Good;
            button->setIcon(isActive ? themedIcon("ok", tone) : QIcon());
        }
    }
}

}  // namespace panelside
