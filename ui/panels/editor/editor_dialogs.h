#pragma once

#include "ui/session/editor/point_editing.h"

class QWidget;

namespace panelside::editor {

// Each opens a dialog without waiting. `done` is not called if the user cancels.

/// Asks for the name, place, type and number of new points. `after` suggests the place, and may be null.
void askToAddPoints(QWidget* parent, PointEditing& editing, const PointPtr& after,
                    const std::function<void(int count)>& done);
void askToSaveAsType(QWidget* parent, PointEditing& editing,
                     const std::function<void(const QString& name)>& done);
/// Shows how the imported list differs, and takes what is ticked into the draft.
Status reviewNewerList(QWidget* parent, PointEditing& editing, const std::string& profileJson);

}  // namespace panelside::editor
