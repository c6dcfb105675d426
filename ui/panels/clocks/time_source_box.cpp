#include "ui/panels/clocks/time_source_box.h"

#include <QComboBox>
#include <QVBoxLayout>

#include "core/clocks/zone_offset.h"
#include "ui/session/clocks/plant_clocks.h"
#include "ui/session/clocks/zones.h"
#include "ui/session/plant.h"
#include "ui/text/error_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/moment_edit.h"
#include "ui/widgets/zone_box.h"

namespace panelside {

TimeSourceBox::TimeSourceBox(PlantClocks& clocks)
    : clocks_(clocks),
      source_(named(new QComboBox, "timeSource", tr("Time to set"))),
      zones_(named(new ZoneBox, "timeZone", tr("Time zone"))),
      typed_(named(new MomentEdit, "typedTime", tr("Typed time"))),
      hint_(makeHint({})) {
    hint_->setObjectName("sourceHint");
    source_->addItems({tr("This computer's time"), tr("The time of a zone"), tr("UTC"), tr("A typed time")});
    // As UTC, so that an hour which this computer's zone skips can be typed too.
    typed_->setTimeSpec(Qt::UTC);
    typed_->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
    typed_->setKeyboardTracking(false);

    auto* title = new QLabel(tr("Clocks should &show:"));
    title->setBuddy(source_);
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{title, source_, zones_, typed_}) {
        row->addWidget(widget);
    }
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(hint_);

    followProject();
    connect(&clocks, &PlantClocks::changed, this, [this] {
        if (clocks_.zoneName() != shownZone_) {
            followProject();
        }
    });
    connect(source_, &QComboBox::activated, this, &TimeSourceBox::choose);
    connect(zones_, &ZoneBox::zoneChosen, this, &TimeSourceBox::choose);
    connect(zones_, &ZoneBox::refused, this, &TimeSourceBox::refuseZone);
    connect(typed_, &QDateTimeEdit::dateTimeChanged, this, &TimeSourceBox::takeTyped);
    const auto enable = [this] { setEnabled(!clocks_.plant().isReadOnly() && !clocks_.isSetting()); };
    connect(&clocks.plant(), &Plant::readOnlyChanged, this, enable);
    connect(&clocks, &PlantClocks::changed, this, enable);
    enable();
}

void TimeSourceBox::followProject() {
    shownZone_ = clocks_.zoneName();
    source_->setCurrentIndex(clocks_.usesTypedTime() ? Typed
                             : shownZone_.empty()    ? Computer
                             : shownZone_ == "UTC"   ? Utc
                                                     : Zone);
    showChoice();
}

void TimeSourceBox::showChoice() {
    const int source = source_->currentIndex();
    if (source == Zone) {
        const std::string saved = clocks_.zoneName();
        zones_->setZone(saved.empty() ? QTimeZone::systemTimeZoneId().toStdString() : saved);
    }
    if (source == Typed) {
        const QSignalBlocker quiet(typed_);
        const PreciseCivilTime now =
            civilTimeIn(clocks_.zone().value_or(localZone()), systemClock().utcNow());
        typed_->setDateTime(
            QDateTime::fromSecsSinceEpoch(now.time_since_epoch() / std::chrono::seconds(1), Qt::UTC));
    }
    zones_->setVisible(source == Zone);
    typed_->setVisible(source == Typed);
    const QString advice = source == Typed
                               ? tr("The typed time starts to run when you press Enter or leave the field.")
                               : daylightSavingText();
    hint_->setText((zoneSentence() + " " + advice).trimmed());
    setTone(hint_, Tone::Muted);
    hint_->setHidden(hint_->text().isEmpty());
}

void TimeSourceBox::choose() {
    const int source = source_->currentIndex();
    if (!zones_->isVisibleTo(this) || source != Zone) {
        showChoice();
    }
    if (source == Typed) {
        takeTyped();
    } else {
        shownZone_ = source == Computer ? "" : source == Utc ? "UTC" : chosenZone();
        clocks_.setZoneName(shownZone_);
    }
    showChoice();
}

std::string TimeSourceBox::chosenZone() const {
    const std::string chosen = zones_->zone().value_or("");
    return chosen.empty() ? shownZone_ : chosen;
}

void TimeSourceBox::refuseZone(const Error& error) {
    // Half a name must not stand in the field as if it were chosen.
    showChoice();
    hint_->setText(describe(error) + " " + zoneSentence());
    setTone(hint_, Tone::Fault);
}

void TimeSourceBox::takeTyped() {
    clocks_.setTypedTime(CivilTime(std::chrono::seconds(typed_->dateTime().toSecsSinceEpoch())));
}

QString TimeSourceBox::daylightSavingText() const {
    const auto zone = findZone(clocks_.zoneName());
    const QDateTime change = zone ? zone->nextTransition(QDateTime::currentDateTimeUtc()).atUtc : QDateTime();
    return change.isValid() && hasDaylightSaving(offsetsOf(*zone), systemClock().utcNow())
               ? tr("Daylight saving next changes this time on %1. Set the clocks again then, unless their programs follow it.")
                     .arg(change.toTimeZone(*zone).date().toString(Qt::ISODate))
               : QString();
}

QString TimeSourceBox::zoneSentence() const {
    const auto site = findZone(clocks_.zoneName());
    if (!site) {
        return {};
    }
    const QTimeZone own = QTimeZone::systemTimeZone();
    if (clocks_.usesTypedTime()) {
        return tr("“Last set” is in %1.").arg(zoneText(*site));
    }
    if (clocks_.zoneName().empty()) {
        return tr("The project has no time zone yet, so times here are in this computer's, %1.")
            .arg(zoneText(own));
    }
    const QDateTime now = QDateTime::currentDateTimeUtc();
    return site->offsetFromUtc(now) == own.offsetFromUtc(now)
               ? tr("Times here are in the site's zone, %1.").arg(zoneText(*site))
               : tr("Times here are in the site's zone, %1. This computer is in %2.")
                     .arg(zoneText(*site), zoneText(own));
}

}  // namespace panelside
