#pragma once

class QMenu;

namespace panelside {

class Workspace;
struct Features;

/// Edit link, Disconnect link and Duplicate device, for the device that is showing.
void addLinkFeatures(Features& features);
/// The menu of a link's own row in the plant.
void addLinkActions(QMenu& menu, Workspace& workspace, int linkId);

}  // namespace panelside
