#pragma once

namespace panelside {

class Banner;
class LiveDevice;
class Workspace;
struct Features;

void addDiagnoseFeatures(Features& features);
/// Gives the banner that says why a device is offline the buttons that can help: Try now and Diagnose, or on
/// a line that is in use, the choice between listening and sending.
void addRemedies(Banner& fault, Workspace& workspace, LiveDevice& device);

}  // namespace panelside
