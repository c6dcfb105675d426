#pragma once

#include <QString>

#include "core/points/point.h"

class QMenu;
class QWidget;

namespace panelside {

class LiveDevice;
class Plant;

/// The window, as its panels and pages see it.
class Workspace {
public:
    virtual ~Workspace() = default;

    virtual Plant& plant() const = 0;
    /// The parent for dialogs.
    virtual QWidget* dialogParent() = 0;
    /// Null while a page is showing.
    virtual LiveDevice* currentDevice() const = 0;

    /// Returns the page's widget.
    virtual QWidget* showPage(const QString& id) = 0;
    virtual void showDevice(int deviceId, const QString& panelId = {}) = 0;
    /// What every feature offers for these points, such as "Add to trend".
    virtual void addPointActions(QMenu& menu, LiveDevice& device, const Points& points) = 0;
    /// A failure that has no place of its own. It stays at the top of the window until it is dismissed.
    virtual void report(const Error& error) = 0;
};

}  // namespace panelside
