#include "ui/session/diagnose/diagnoser.h"

#include "ui/session/links/link_switch.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/session/tuning/step_guard.h"

namespace panelside {

Diagnoser::~Diagnoser() {
    cancel();
    if (thread_) {
        thread_->wait();
    }
}

void Diagnoser::start(const LiveDevice& device, bool listensFirst) {
    if (const Status untested = checkNoStepTestOn(plant_, device.link().id); !untested) {
        QMetaObject::invokeMethod(
            this, [this, why = untested.error()] { emit finished({}, why); }, Qt::QueuedConnection);
        return;
    }
    diagnose::Task task{
        {device.link(), device.config()}, plant_.project().devicesOn(device.link().id), listensFirst};
    std::erase_if(task.neighbours, [&](const DeviceConfig& other) { return other.id == device.id(); });
    isCancelled_ = false;
    thread_.reset(
        QThread::create([this, task, makeStream = plant_.services().makeStream] { run(task, makeStream); }));
    // On a network too, since many devices take only one connection.
    plant_.links().suspend(device.link().id, this, [this] { thread_->start(); });
}

void Diagnoser::run(const diagnose::Task& task, const StreamFactory& makeStream) {
    const auto outcome = diagnose::diagnoseDevice(
        task, makeStream, systemClock(), [this](const std::vector<diagnose::Change>& changes) {
            QMetaObject::invokeMethod(
                this, [this, changes] { emit trying(changes); }, Qt::QueuedConnection);
            return !isCancelled_;
        });
    const auto finish = [this, outcome, linkId = task.setup.link.id] {
        thread_->wait();
        thread_.reset();
        plant_.part<LinkSwitch>().giveBack(linkId);
        emit finished(outcome.value_or(std::vector<diagnose::Proposal>()),
                      outcome ? std::nullopt : std::optional(outcome.error()));
    };
    QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
}

}  // namespace panelside
