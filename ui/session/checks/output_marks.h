#pragma once

#include <QObject>

#include "core/checks/log_news.h"
#include "core/checks/set_outputs.h"

namespace panelside {

class LiveDevice;
class Plant;

/// The outputs that still hold what Panelside wrote. It polls them, and drops one that the device has set
/// otherwise. A Plant::part.
class OutputMarks : public QObject {
    Q_OBJECT

public:
    explicit OutputMarks(Plant& plant);

    const std::vector<checks::SetOutput>& all() const { return outputs_; }
    std::vector<checks::SetOutput> of(int deviceId) const;
    bool isMarked(int deviceId, const std::string& point) const;
    /// The device's outputs are meant to stay as they are, and lose their marks.
    void keep(int deviceId);

signals:
    void changed();

private:
    bool hasOutputs() const;
    void lookForNews();
    void refresh();
    void takeLog(const std::vector<ChangeRecord>& records, UtcTime asked);
    void setOutputs(std::vector<checks::SetOutput> outputs);
    checks::Releases releases() const;

    Plant& plant_;
    std::vector<checks::SetOutput> outputs_;
    /// The context of the question to the log, which a newer question ends.
    std::unique_ptr<QObject> asking_;
    bool isAsking_ = false;
    checks::LogNews news_;
    std::unique_ptr<QObject> watches_;
};

}  // namespace panelside
