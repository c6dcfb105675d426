#pragma once

#include <QObject>
#include <QPointer>
#include <atomic>
#include <functional>
#include <memory>

namespace panelside {

/// The window's hold on a job that runs on a link's thread. Dropping it does not cancel the job.
class JobTicket {
public:
    struct State {
        std::atomic<bool> cancelled = false;
        // The window's thread alone touches these.
        QPointer<QObject> context;
        std::function<void(int, int)> progressed;
    };

    JobTicket() = default;
    explicit JobTicket(QObject* context) { state_->context = context; }

    /// The job stops at its next report of progress, and still delivers its result.
    void cancel() const { state_->cancelled = true; }
    void onProgress(std::function<void(int done, int total)> callback) const {
        state_->progressed = std::move(callback);
    }
    const std::shared_ptr<State>& state() const { return state_; }

private:
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

}  // namespace panelside
