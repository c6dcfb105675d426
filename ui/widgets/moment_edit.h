#pragma once

#include <QDateTimeEdit>

namespace panelside {

/// A date or time editor in which "08:00" can be typed as it is written. Qt's own moves on after "08" and
/// again at the colon, so that the minutes land in the seconds.
class MomentEdit : public QDateTimeEdit {
    Q_OBJECT

public:
    using QDateTimeEdit::QDateTimeEdit;

    /// A pop-up calendar in the window's language; Qt's own follows the system's.
    void offerCalendar();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The digit typed last was the one that completed its section.
    bool hasMovedOn_ = false;
};

}  // namespace panelside
