#include "ui/widgets/moment_edit.h"

#include <QCalendarWidget>
#include <QKeyEvent>

#include "core/base/strings.h"
#include "ui/text/language.h"

namespace panelside {

void MomentEdit::offerCalendar() {
    setCalendarPopup(true);
    const auto language = currentLanguage() == Language::Chinese ? QLocale::Chinese : QLocale::English;
    calendarWidget()->setLocale(QLocale(language));
    calendarWidget()->setFirstDayOfWeek(QLocale::system().firstDayOfWeek());
}

void MomentEdit::keyPressEvent(QKeyEvent* event) {
    // Shift alone, on the way to a colon, changes nothing.
    if (event->key() == Qt::Key_Shift) {
        return;
    }
    const QString typed =
        event->text() == " " ? " " : QString::fromStdString(normalizeTyped(event->text().toStdString()));
    if (typed.size() == 1 && QString(":-./ T").contains(typed)) {
        if (!std::exchange(hasMovedOn_, false) && currentSectionIndex() + 1 < sectionCount()) {
            interpretText();
            setSelectedSection(sectionAt(currentSectionIndex() + 1));
        }
        return;
    }
    const bool isDigit = typed.size() == 1 && typed.front().isDigit();
    const int before = currentSectionIndex();
    QKeyEvent digit(event->type(), event->key(), event->modifiers(), typed);
    QDateTimeEdit::keyPressEvent(isDigit ? &digit : event);
    hasMovedOn_ = isDigit && currentSectionIndex() != before;
}

}  // namespace panelside
