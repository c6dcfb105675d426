#include "ui/widgets/readout.h"

#include <QGridLayout>

#include "core/listen/errors.h"
#include "ui/models/alarms/alarm_look.h"
#include "ui/models/point_cell.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"
#include "ui/text/error_text.h"
#include "ui/widgets/controls.h"

namespace panelside {

Readout::Readout(LiveDevice& device, std::string point, QWidget* parent)
    : QFrame(parent),
      device_(device),
      point_(std::move(point)),
      title_(makeHint({})),
      value_(makeHeading({}, 3)),
      unit_(makeHint({})),
      alarmIcon_(new QLabel),
      alarmWord_(makeHeading({})),
      fullSize_(value_->font()) {
    setObjectName("readout." + qs(point_));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    // Its width must not follow its digits, or the whole row would jitter.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    title_->setWordWrap(false);
    // A long title must not take the digits' room.
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    unit_->setWordWrap(false);
    value_->setMinimumHeight(value_->fontMetrics().height());
    value_->setAlignment(Qt::AlignLeft | Qt::AlignBottom);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 6, 12, 4);
    grid->setVerticalSpacing(0);
    auto* top = new QHBoxLayout;
    top->setSpacing(3);
    top->addWidget(title_, 1);
    top->addWidget(alarmIcon_);
    top->addWidget(alarmWord_);
    alarmWord_->setObjectName("alarm." + qs(point_));
    grid->addLayout(top, 0, 0, 1, 2);
    grid->addWidget(value_, 1, 0);
    grid->addWidget(unit_, 1, 1, Qt::AlignBottom);
    grid->setColumnStretch(1, 1);
    connect(&device, &LiveDevice::readingsArrived, this, &Readout::refresh);
    connect(&device, &LiveDevice::catalogChanged, this, &Readout::refresh);
    connect(&device.plant().part<PlantAlarms>(), &PlantAlarms::changed, this, &Readout::showAlarm);
    showAlarm();
}

void Readout::showAlarm() {
    const Alarm* alarm = activeAlarmOn(device_, point_);
    const AlarmLook look = alarm != nullptr ? AlarmLook::of(*alarm) : AlarmLook();
    const int side = title_->fontMetrics().height();
    alarmIcon_->setPixmap(look.icon.pixmap(QSize(side, side), devicePixelRatioF()));
    alarmIcon_->setVisible(alarm != nullptr);
    alarmWord_->setText(look.word);
    alarmWord_->setVisible(alarm != nullptr);
    setTone(alarmWord_, look.tone);
    setAccessibleDescription(look.word);
    QPalette filled;
    if (alarm != nullptr) {
        filled.setColor(QPalette::Base, toneFill(look.tone));
    }
    setPalette(filled);
    refresh();
}

void Readout::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    refresh();
}

/// A cut number would be read as another, so in a narrow window the digits get smaller.
void Readout::fitDigits() {
    constexpr double smallest = 0.4;
    const QMargins margins = layout()->contentsMargins();
    const int room = contentsRect().width() - margins.left() - margins.right() -
                     unit_->fontMetrics().horizontalAdvance(unit_->text() + "   ");
    // As for "100.0" at least, so that neighbours are alike and keep their size.
    const QFontMetrics full(fullSize_);
    const int needed = std::max(full.horizontalAdvance(value_->text()), full.horizontalAdvance("000.0"));
    QFont fitted = fullSize_;
    fitted.setPointSizeF(fullSize_.pointSizeF() *
                         std::clamp(static_cast<double>(room) / needed, smallest, 1.0));
    value_->setFont(fitted);
    unit_->setContentsMargins(0, 0, 0, value_->fontMetrics().descent() - unit_->fontMetrics().descent());
}

QString Readout::valueText() const {
    return value_->text();
}

void Readout::refresh() {
    const auto found = device_.catalog().find(point_);
    if (!found) {
        return;
    }
    const Point& point = **found;
    const Reading* reading = device_.reading(point_);
    const bool isLive = reading != nullptr && reading->good() && !LiveDevice::isStale(*reading);
    const QString title = Display::title(point);
    const QMargins margins = layout()->contentsMargins();
    const int alarm =
        alarmWord_->isHidden() ? 0 : alarmIcon_->sizeHint().width() + alarmWord_->sizeHint().width() + 6;
    const int room = contentsRect().width() - margins.left() - margins.right() - alarm;
    title_->setText(title_->fontMetrics().horizontalAdvance(title) <= room ? title : Display::name(point));
    value_->setText(isLive ? Display::value(point, *reading->value) : "—");
    setTone(value_, isLive ? Tone::Plain : Tone::Muted);
    const bool isUnpolled = reading != nullptr && reading->error && reading->error->is(errc::kNotPolled);
    unit_->setText(isUnpolled ? describe(*reading->error) : Display::unit(point));
    fitDigits();
    setAccessibleName(title + " " + value_->text() + " " + unit_->text());
    setToolTip(Display::tooltip(pointDetails(device_, point)));
}

}  // namespace panelside
