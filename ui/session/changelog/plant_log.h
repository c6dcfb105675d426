#pragma once

#include <QThreadPool>
#include <functional>

#include "core/changelog/change_log.h"

namespace panelside {

class Plant;

/// The open project's change log, which every write of the window passes through. A Plant::part.
class PlantLog : public QObject {
    Q_OBJECT

public:
    using Records = Result<std::vector<ChangeRecord>>;

    explicit PlantLog(Plant& plant);

    const std::shared_ptr<ChangeLog>& log() const { return log_; }
    /// Reads on another thread, since a write may be holding the log while it waits for the disk.
    /// `done` is called here, unless `context` is gone.
    void list(const ChangeFilter& filter, QObject* context, std::function<void(const Records&)> done);

signals:
    /// The entries could not follow the project to its new file, and go on in the old log.
    void moveFailed(const panelside::Error& error);

private:
    void openLog();

    Plant& plant_;
    std::shared_ptr<ChangeLog> log_;
    QThreadPool readers_;
};

}  // namespace panelside
