#pragma once

namespace panelside {

class Banner;
class LiveDevice;

/// Adds a button that applies the setting which cures the device's fault. It shows only while there is one.
void addCureButton(Banner& banner, LiveDevice& device);

}  // namespace panelside
