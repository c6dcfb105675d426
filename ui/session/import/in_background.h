#pragma once

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QPointer>
#include <QPromise>
#include <QThreadPool>

#include "core/base/progress.h"

namespace panelside::import {

/// Not Qt's global pool: painting hands work to that one, and waits while long jobs fill it.
inline QThreadPool& backgroundPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
    }
    return *pool;
}

/// Runs `work(const Progress&)` on another thread, then `done` with its result on this one. Deleting the
/// returned object, or its parent, cancels the work and drops the result, and never waits.
template <typename Work, typename Done>
QObject* inBackground(QObject* parent, Work work, Done done) {
    using Outcome = std::shared_ptr<std::invoke_result_t<Work&, const Progress&>>;
    const auto promise = std::make_shared<QPromise<Outcome>>();
    auto* watcher = new QFutureWatcher<Outcome>(parent);
    QObject::connect(watcher, &QObject::destroyed,
                     [future = promise->future()]() mutable { future.cancel(); });
    QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, [watcher, done = std::move(done)] {
        const Outcome outcome = watcher->result();
        watcher->setParent(nullptr);
        watcher->deleteLater();
        done(std::move(*outcome));
    });
    promise->start();
    watcher->setFuture(promise->future());
    backgroundPool().start([promise, work = std::move(work)] {
        if (!promise->isCanceled()) {
            promise->addResult(std::make_shared<typename Outcome::element_type>(
                work([&](int, int) { return !promise->isCanceled(); })));
        }
        promise->finish();
    });
    return watcher;
}

}  // namespace panelside::import
