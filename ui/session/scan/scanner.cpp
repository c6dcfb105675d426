#include "ui/session/scan/scanner.h"

#include "core/devices/factory.h"
#include "core/listen/errors.h"
#include "core/scan/errors.h"
#include "ui/session/links/link_switch.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/session/scan/parallel_scan.h"
#include "ui/session/tuning/step_guard.h"
#include "ui/text/device_names.h"

namespace panelside {

Scanner::~Scanner() {
    cancel();
    if (thread_) {
        thread_->wait();
    }
}

void Scanner::start(std::vector<ScanTask> tasks) {
    isRunning_ = true;
    isCancelled_ = false;
    const LinkConfig* own = plant_.project().linkLike(tasks.front().links.front());
    if (own != nullptr && own->listenOnly && tasks.front().listensFirst &&
        !tasks.front().links.front().listenOnly) {
        // The project knows of the other master, however seldom that polls.
        isRunning_ = false;
        emit finished(Error(errc::kLineHasMaster, {{"link", own->endpoint()}}), false);
    } else if (const Status untested =
                   own != nullptr && own->isSerial() ? checkNoStepTestOn(plant_, own->id) : Status();
               !untested) {
        isRunning_ = false;
        emit finished(untested.error(), false);
    } else if (own != nullptr && own->isSerial()) {
        restingLinks_.insert(own->id);
        plant_.links().suspend(own->id, this, [this, tasks] { run(tasks); });
    } else {
        run(std::move(tasks));
    }
}

void Scanner::run(std::vector<ScanTask> tasks) {
    const auto post = [this](auto action) {
        QMetaObject::invokeMethod(this, std::move(action), Qt::QueuedConnection);
    };
    thread_ =
        QThread::create([this, post, tasks = std::move(tasks), makeStream = plant_.services().makeStream] {
            const Status outcome =
                scanLines(tasks, makeStream,
                          {[&](const FoundDevice& device) { post([this, device] { emit found(device); }); },
                           [&](const Error& notice) { post([this, notice] { emit garbled(notice); }); },
                           [&](int done, int total) {
                               post([this, done, total] { emit progressed(done, total); });
                               return !isCancelled_;
                           },
                           [&](const ScanStep& step) { post([this, step] { emit trying(step); }); }});
            post([this, outcome] { finish(outcome); });
        });
    thread_->setParent(this);
    thread_->start();
}

void Scanner::finish(const Status& outcome) {
    thread_->wait();
    delete thread_;
    isRunning_ = false;
    for (const int linkId : std::exchange(restingLinks_, {})) {
        plant_.part<LinkSwitch>().giveBack(linkId);
    }
    emit finished(outcome ? std::nullopt : std::optional(outcome.error()), isCancelled_);
}

int Scanner::deviceAt(const FoundDevice& found) const {
    const LinkConfig* link = plant_.project().linkLike(found.link);
    for (const DeviceConfig& device :
         link != nullptr ? plant_.project().devicesOn(link->id) : std::vector<DeviceConfig>()) {
        if (device.unit == found.device.unit) {
            return device.id;
        }
    }
    return 0;
}

Result<int> Scanner::add(const FoundDevice& found) {
    LinkConfig link = found.link;
    const bool isSerial = link.medium == LinkConfig::Medium::Serial;
    const LinkConfig* shared = plant_.project().linkLike(link);
    if (shared != nullptr &&
        (shared->framing != link.framing || (isSerial && shared->serial != link.serial))) {
        return fail(errc::kOtherLineSettings, {{"link", link.endpoint()}});
    }
    if (shared != nullptr && link.listenOnly) {
        link = *shared;
        link.listenOnly = true;
    }
    // The search's short patience is not for polling.
    link.timeoutMs = std::max(link.timeoutMs, LinkConfig().timeoutMs);
    DeviceConfig device = found.device;
    device.name = DeviceNames::suggested(plant_.project(), *profileFor(device).value()).toStdString();
    return plant_.putDevice(std::move(device), link).map([&](int id) {
        if (const int linkId = plant_.project().device(id)->linkId;
            isRunning_ && isSerial && restingLinks_.insert(linkId).second) {
            plant_.links().suspend(linkId, this, [] {});
        }
        return id;
    });
}

}  // namespace panelside
