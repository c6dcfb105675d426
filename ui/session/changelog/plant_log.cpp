#include "ui/session/changelog/plant_log.h"

#include <QPointer>

#include "ui/session/plant.h"

namespace panelside {

PlantLog::PlantLog(Plant& plant) : plant_(plant) {
    // One, so that answers come in the order of the questions.
    readers_.setMaxThreadCount(1);
    openLog();
    connect(&plant, &Plant::replaced, this, &PlantLog::openLog);
    connect(&plant, &Plant::moved, this, [this] {
        if (const Status moved = log_->followProject(plant_.path().toStdString()); !moved) {
            emit moveFailed(moved.error());
        }
    });
}

void PlantLog::openLog() {
    log_ = plant_.services().openChangeLog(plant_.path().toStdString());
    plant_.policy().setJournal(log_);
}

void PlantLog::list(const ChangeFilter& filter, QObject* context, std::function<void(const Records&)> done) {
    readers_.start([this, log = log_, filter, asker = QPointer(context), done = std::move(done)] {
        QMetaObject::invokeMethod(
            this,
            [asker, done, records = log->list(filter)] {
                if (asker) {
                    done(records);
                }
            },
            Qt::QueuedConnection);
    });
}

}  // namespace panelside
