#pragma once

#include <map>

#include "core/base/error.h"
#include "ui/widgets/point_view.h"

namespace panelside {

/// The table of a ProgramModel, made for typing from paper: Tab goes from value to value, row after row.
class SegmentTable : public PointView {
    Q_OBJECT

public:
    SegmentTable(LiveDevice& device, Duration period, Banner* problems);

    /// Call it once the model is set.
    void fitColumns();
    void forgetRefusals();

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void commitData(QWidget* editor) override;

private:
    void noteChecked(const std::optional<Error>& problem);

    Banner* problems_;
    int fullWidth_ = 0;
    std::pair<int, int> committed_;
    /// By row and column. The typist is not looking, so a refusal must outlast the values after it.
    std::map<std::pair<int, int>, Error> refusals_;
};

}  // namespace panelside
