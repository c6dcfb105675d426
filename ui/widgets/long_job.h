#pragma once

#include <QDialog>

#include "ui/session/import/in_background.h"

namespace panelside {

/// Says what is under way, over `parent`, and offers Cancel. It deletes itself when closed.
QDialog* showWaiting(QWidget* parent, const QString& text);

/// Calls `done` with the result of `work()`. A short job runs at once. A long one runs on another thread, so
/// it must own what it uses; the dialog that is returned waits for it, and Cancel drops the result.
template <typename Work, typename Done>
QDialog* runJob(QWidget* parent, bool isLong, const QString& text, Work work, Done done) {
    if (!isLong) {
        done(work());
        return nullptr;
    }
    QDialog* waiting = showWaiting(parent, text);
    auto unstoppable = [work = std::move(work)](const Progress& /*progress*/) { return work(); };
    auto finish = [waiting, done = std::move(done)](auto outcome) {
        if (waiting->isVisible()) {
            waiting->accept();
            done(std::move(outcome));
        }
    };
    import::inBackground(waiting, std::move(unstoppable), std::move(finish));
    return waiting;
}

}  // namespace panelside
