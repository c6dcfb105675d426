#pragma once

class QWidget;

namespace panelside {
class LiveDevice;
class Workspace;
}  // namespace panelside

namespace panelside::apb {

/// Run or stop, the PLC's address, and the lamps of I and Q.
QWidget* makeIoPanel(Workspace& workspace, LiveDevice& device);
QWidget* makeFlagsPanel(Workspace& workspace, LiveDevice& device);
/// AI, AQ, AM and D, with the open questions on which they depend.
QWidget* makeRegistersPanel(Workspace& workspace, LiveDevice& device);

}  // namespace panelside::apb
