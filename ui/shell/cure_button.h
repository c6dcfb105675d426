#pragma once

#include "core/drivers/cure.h"

namespace panelside {

class Banner;
class LiveDevice;

/// Adds a button that applies the setting which cures the device's fault. It shows only while there is one.
void addCureButton(Banner& banner, LiveDevice& device);

/// Stores the change, and has the device asked again at once.
Status applyCure(const Cure& cure, LiveDevice& device);

}  // namespace panelside
