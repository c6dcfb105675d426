#pragma once

#include "core/points/point.h"

namespace panelside {

class LiveDevice;
class Workspace;
struct Features;

/// Whether the window offers the point editor for this device.
bool hasEditablePoints(const LiveDevice& device);
/// Opens it with these points selected, or reports why it cannot.
void editPoints(Workspace& workspace, LiveDevice& device, const Points& selected = {});

void addEditorFeatures(Features& features);

}  // namespace panelside
