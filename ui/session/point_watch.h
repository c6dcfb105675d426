#pragma once

#include <QObject>
#include <QPointer>

#include "core/links/device_status.h"

namespace panelside {

class LiveDevice;

/// Has some points polled for as long as it lives and is active. The readings come from the device.
class PointWatch : public QObject {
    Q_OBJECT

public:
    PointWatch(LiveDevice& device, Duration period, QObject* parent = nullptr);
    ~PointWatch() override;

    /// A name that the device does not know, or cannot read, is passed over.
    void setPoints(std::vector<std::string> names);
    void setActive(bool active);
    const std::vector<std::string>& names() const { return names_; }

    /// Without points while it is inactive.
    Subscription subscription() const;

private:
    friend class LiveDevice;
    void resolve();

    QPointer<LiveDevice> device_;
    Duration period_;
    std::vector<std::string> names_;
    Points points_;
    bool active_ = true;
};

}  // namespace panelside
