#include "ui/shell/alarms/annunciator.h"

#include <QApplication>

#include "ui/session/alarms/plant_alarms.h"

namespace panelside {
namespace {

constexpr std::chrono::milliseconds kCallPeriod{2500};

}  // namespace

Annunciator::Annunciator(PlantAlarms& alarms, QWidget& window)
    : QObject(&window), alarms_(alarms), window_(window) {
    connect(&repeat_, &QTimer::timeout, this, &Annunciator::call);
    connect(&alarms, &PlantAlarms::changed, this, &Annunciator::follow);
    follow();
}

void Annunciator::follow() {
    if (alarms_.callsForAttention() == isCalling()) {
        return;
    }
    if (isCalling()) {
        repeat_.stop();
    } else {
        repeat_.start(kCallPeriod);
        call();
    }
    emit callingChanged();
}

void Annunciator::call() {
    // Each time, since the system drops the request once the window has been in front.
    QApplication::alert(&window_, static_cast<int>(kCallPeriod.count()) - 200);
    emit soundDue();
}

}  // namespace panelside
