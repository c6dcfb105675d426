#pragma once

#include <QCoreApplication>

#include "ui/session/editor/point_editing.h"

namespace panelside::editor {

class EditNotices {
    Q_DECLARE_TR_FUNCTIONS(EditNotices)

public:
    /// What the edits so far mean for pens, alarms, limits and neighbouring points.
    static QStringList of(const PointEditing& editing);
};

}  // namespace panelside::editor
