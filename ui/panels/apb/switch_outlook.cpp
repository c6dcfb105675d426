#include "ui/panels/apb/switch_outlook.h"

#include <QVBoxLayout>

#include "core/clocks/clock_check.h"
#include "ui/models/apb/switch_model.h"
#include "ui/panels/apb/week_view.h"
#include "ui/session/live_device.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::apb {

SwitchOutlook::SwitchOutlook(LiveDevice& device, SwitchModel& model, Banner& warnings)
    : device_(device),
      model_(model),
      warnings_(warnings),
      next_(makeHeading({})),
      clock_(makeHint({})),
      week_(new WeekView) {
    next_->setObjectName("nextSwitching");
    next_->setWordWrap(true);
    clock_->setObjectName("plcClock");
    const auto stepButton = [this](const QString& name, const QString& title, int step) {
        return makeButton(name, title, this, [this, step] {
            weeksAhead_ = step == 0 ? 0 : weeksAhead_ + step;
            refresh();
        });
    };
    auto* steps = new QHBoxLayout;
    steps->addStretch();
    steps->addWidget(stepButton("earlierWeek", tr("‹ Earlier"), -1));
    steps->addWidget(stepButton("thisWeek", tr("This week"), 0));
    steps->addWidget(stepButton("laterWeek", tr("Later ›"), 1));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 0, 0);
    layout->addWidget(next_);
    layout->addWidget(clock_);
    layout->addWidget(week_, 1);
    layout->addLayout(steps);
    layout->addStretch();

    connect(&model, &SwitchModel::tableChanged, this, &SwitchOutlook::refresh);
    connect(&device, &LiveDevice::readingsArrived, this, [this](const Readings& readings) {
        if (std::any_of(readings.begin(), readings.end(),
                        [](const Reading& r) { return r.point->name == kClockPoint; })) {
            refresh();
        }
    });
    refresh();
}

void SwitchOutlook::refresh() {
    const Reading* clock = device_.reading(kClockPoint);
    const Reading* weekday = device_.reading("clock.weekday");
    const auto plcTime =
        clock != nullptr && !LiveDevice::isStale(*clock) ? parseCivilTime(clock->text()) : std::nullopt;
    const CivilTime now = plcTime.value_or(
        std::chrono::floor<std::chrono::seconds>(civilTimeIn(localZone(), systemClock().utcNow())));
    const Basis basis{model_.groups(), std::chrono::floor<std::chrono::minutes>(now),
                      plcTime && weekday != nullptr ? weekdayErrorOf(*clock, *weekday) : 0, weeksAhead_,
                      clock != nullptr && !clock->good() && !clock->raw.empty()};
    if (std::exchange(shown_, basis) != basis) {
        showBasis(basis, now);
    }
    week_->setNow(plcTime);
    next_->setText(basis.groups && plcTime ? nextText(Schedule(*basis.groups, basis.weekdayError), now)
                                           : tr("Next switching: unknown"));
    const QString clockText = tr("The PLC's clock: %1").arg(plcTime ? Display::reading(*clock) : "—");
    clock_->setText(model_.hasStagedEdits()
                        ? clockText + " · " + tr("Shown with the changes that are not written yet")
                        : clockText);
}

void SwitchOutlook::showBasis(const Basis& basis, CivilTime now) {
    using namespace std::chrono;
    const local_days today = floor<days>(now);
    const local_days monday = today - (weekday(today) - Monday) + weeks(basis.weeksAhead);
    const Schedule schedule(basis.groups.value_or(std::vector<SwitchGroup>()), basis.weekdayError);
    week_->showWeek(monday,
                    basis.groups ? schedule.changes(monday, monday + weeks(1)) : std::vector<Switching>());

    const std::vector<Error> found = schedule.warnings(now);
    model_.setWarnings(found);
    QStringList lines;
    if (basis.hasBadClock) {
        lines +=
            tr("The PLC's clock holds no valid date; its battery may be flat. Set it on the Clocks page.");
    }
    if (basis.weekdayError != 0) {
        lines += tr(
            "The PLC's weekday disagrees with its date. The picture follows the PLC's weekday; setting the clock corrects it.");
    }
    constexpr std::size_t mostShown = 3;
    for (std::size_t i = 0; i < std::min(found.size(), mostShown); ++i) {
        lines += describe(found[i]);
    }
    if (found.size() > mostShown) {
        lines += tr("More warnings are marked in the table.");
    }
    warnings_.showMessage(Tone::Warning, lines.join('\n'));
}

QString SwitchOutlook::nextText(const Schedule& schedule, CivilTime now) const {
    const auto next = schedule.nextChange(now);
    if (!next) {
        return tr("The output will not switch again.");
    }
    const auto day = std::chrono::floor<std::chrono::days>(next->time);
    const bool isNear = next->time - now < std::chrono::days(180);
    const QString when = (isNear ? shortDayText(day) : qs(formatDate(Date(day)))) + " " +
                         qs(formatTimeOfDay(next->time - day));
    return (next->level == Level::On    ? tr("Next switching: on at %1")
            : next->level == Level::Off ? tr("Next switching: off at %1")
                                        : tr("Next switching: a conflict at %1"))
        .arg(when);
}

}  // namespace panelside::apb
