#pragma once

class QWidget;

namespace panelside {

class LiveDevice;
class ReviewDialog;

/// Reviews all of the device's staged edits against what it holds now. Values from the desk that it holds
/// already are not written, and are done with once the others are.
ReviewDialog* reviewStagedEdits(QWidget* parent, LiveDevice& device);

}  // namespace panelside
