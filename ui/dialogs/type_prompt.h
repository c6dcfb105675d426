#pragma once

#include <functional>

class QWidget;

namespace panelside {

class LiveDevice;

/// Calls back at once, unless the device answers like another type. Then it asks first, once for that device.
void onceTypeIsConfirmed(QWidget* parent, LiveDevice& device, const std::function<void()>& confirmed);

}  // namespace panelside
