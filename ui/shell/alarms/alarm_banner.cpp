#include "ui/shell/alarms/alarm_banner.h"

#include <QPainter>
#include <QPushButton>

#include "ui/models/alarms/alarm_look.h"
#include "ui/panels/alarms/alarms_page.h"
#include "ui/panels/workspace.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/plant.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/language.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {

AlarmBanner::AlarmBanner(Workspace& workspace)
    : Banner("alarmBanner"),
      alarms_(workspace.plant().part<PlantAlarms>()),
      acknowledge_(addButton("acknowledgeShown", tr("Acknowledge (F9)"),
                             [this] {
                                 if (shown_) {
                                     alarms_.acknowledge({shown_->rule.key});
                                 }
                             })),
      showAll_(addButton("showAlarms", {}, [&workspace] { workspace.showPage(kAlarmsPageId); })) {
    acknowledge_->setShortcut(Qt::Key_F9);
    blink_.setInterval(std::chrono::milliseconds(600));
    connect(&blink_, &QTimer::timeout, this, [this] {
        isLit_ = !isLit_;
        update();
    });
    connect(&alarms_, &PlantAlarms::changed, this, &AlarmBanner::refresh);
    // Once it has a parent, or it would show as a window of its own.
    QMetaObject::invokeMethod(this, &AlarmBanner::refresh, Qt::QueuedConnection);
}

QString AlarmBanner::textOf(const Alarm& alarm) const {
    // A link is known by its address, which means nothing to an operator. Its label lists its devices.
    const bool namesDevices = alarm.rule.key.isOfLink() && alarms_.plant().isReadOnly();
    const QStringList parts = {
        namesDevices ? AlarmText::what(alarm.rule, alarm.subject) + " · " +
                           fontMetrics().elidedText(localized(alarm.subject.label), Qt::ElideRight, 300)
                     : AlarmText::headline(alarm),
        trendTimeText(alarm.raised), tr("Priority: %1").arg(AlarmText::priority(alarm.rule.priority)),
        AlarmText::state(alarm.state())};
    return parts.join(" · ");
}

void AlarmBanner::refresh() {
    const std::vector<Alarm>& present = alarms_.present();
    const auto waiting = std::ranges::find_if(present, &Alarm::needsAcknowledging);
    const Alarm* alarm = waiting != present.end() ? &*waiting : alarms_.worst();
    shown_ = alarm != nullptr ? std::optional(*alarm) : std::nullopt;
    if (!alarms_.callsForAttention()) {
        blink_.stop();
        isLit_ = false;
    } else if (!blink_.isActive()) {
        blink_.start();
        isLit_ = true;
    }
    if (!shown_) {
        clear();
        return;
    }
    const auto count = std::ranges::count_if(present, [](const Alarm& one) { return !one.shelvedUntil; });
    showAll_->setText(tr("Alarms (%1)").arg(count));
    acknowledge_->setVisible(shown_->needsAcknowledging());
    showMessage(shown_->isActive ? AlarmLook::of(*shown_).tone : Tone::Warning, textOf(*shown_));
}

void AlarmBanner::paintEvent(QPaintEvent* event) {
    Banner::paintEvent(event);
    if (isLit_ && shown_) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(toneColor(AlarmLook::of(*shown_).tone), 4));
        painter.drawRoundedRect(QRectF(rect()).adjusted(2, 2, -2, -2), 3, 3);
    }
}

}  // namespace panelside
