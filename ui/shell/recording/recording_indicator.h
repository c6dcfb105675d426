#pragma once

#include <QToolButton>

class QMenuBar;

namespace panelside {

class Workspace;

/// Stands in the corner of the menu bar, and so says on every page whether the plant is being recorded. Its
/// menu starts and stops the background recorder.
class RecordingIndicator : public QToolButton {
    Q_OBJECT

public:
    RecordingIndicator(Workspace& workspace, QMenuBar* bar);

private:
    void refresh();
    void setBackground(bool on);

    Workspace& workspace_;
    QMenuBar* bar_;
    QAction* background_ = nullptr;
};

/// Whether closing the window would end a recording that could go on in the background.
bool wouldEndRecording(Workspace& workspace);
/// Calls `close` unless the user cancels, or the recorder that they ask for does not start.
void offerBackgroundRecording(Workspace& workspace, const std::function<void()>& close);

}  // namespace panelside
