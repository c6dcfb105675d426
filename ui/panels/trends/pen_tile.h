#pragma once

#include <QAbstractButton>

#include "ui/session/trends/pen_info.h"

namespace panelside {

/// A pen's entry in the legend: number, name and present value. It is checked while its line is shown.
class PenTile : public QAbstractButton {
    Q_OBJECT

public:
    PenTile(int index, PenInfo pen, bool large, QWidget* parent);

    const PenInfo& pen() const { return pen_; }
    /// Null before the first reading. text() is then the value as shown.
    void showReading(const Reading* reading, UtcTime now);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont valueFont() const;

    int index_;
    PenInfo pen_;
    bool large_;
    /// -1 below the low alarm limit, 1 above the high one, else 0.
    int side_ = 0;
    QString remark_;
};

}  // namespace panelside
