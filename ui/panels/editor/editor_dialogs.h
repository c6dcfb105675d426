#pragma once

#include "ui/session/editor/point_editing.h"

class QDialog;
class QWidget;

namespace panelside::editor {

// Each opens a dialog without waiting. `done` is not called if the user cancels.

/// Asks for the name, place, type and number of new points. `after` suggests the place, and may be null.
void askToAddPoints(QWidget* parent, PointEditing& editing, const PointPtr& after,
                    const std::function<void(int count)>& done);
void askToSaveAsType(QWidget* parent, PointEditing& editing,
                     const std::function<void(const QString& name)>& done);
/// Shows how the imported list differs, and takes what is ticked into the draft.
void reviewNewerList(QWidget* parent, PointEditing& editing, const OwnProfile& list,
                     const std::function<void(const Error&)>& failed);
/// As PointEditing::change, for an edit of `pointCount` points. See runJob for one of very many.
QDialog* changePoints(QWidget* parent, PointEditing& editing, std::size_t pointCount,
                      const std::function<Status(PointDraft&)>& edit,
                      const std::function<void(const Status&)>& done);

}  // namespace panelside::editor
