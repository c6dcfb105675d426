#include "ui/widgets/moment_edit.h"

#include <QCalendarWidget>
#include <QToolButton>

#include "tests/support/registry.h"
#include "ui/text/language.h"

using namespace panelside;

class MomentEditTest : public QObject {
    Q_OBJECT

    static QString afterTyping(const QString& format, const QString& typed) {
        MomentEdit editor;
        editor.setTimeSpec(Qt::UTC);
        editor.setDisplayFormat(format);
        editor.setDateTime(QDateTime(QDate(2024, 1, 1), QTime(6, 30), Qt::UTC));
        editor.show();
        editor.setSelectedSection(editor.sectionAt(0));
        for (const QChar letter : typed) {
            QTest::sendKeyEvent(QTest::Click, &editor, Qt::Key_unknown, QString(letter), Qt::NoModifier);
            QTest::keyClick(&editor, Qt::Key_Shift);
        }
        editor.interpretText();
        return editor.text();
    }

private slots:
    void aTimeIsTypedWithOrWithoutItsColons() {
        for (const char* typed : {"08:45", "0845", "8:45", "08:45:00", "０８：４５"}) {
            QCOMPARE(afterTyping("HH:mm:ss", typed), "08:45:00");
        }
        QCOMPARE(afterTyping("HH:mm:ss", "17:45"), "17:45:00");
        QCOMPARE(afterTyping("HH:mm:ss", "1:5:9"), "01:05:09");
    }

    void theCalendarSpeaksTheWindowsLanguage() {
        for (const auto& [language, month] :
             {std::pair(Language::Chinese, "七月"), {Language::English, "July"}}) {
            applyLanguage(language);
            MomentEdit editor(QDate(2031, 7, 30));
            editor.offerCalendar();
            editor.calendarWidget()->setSelectedDate(editor.date());
            QCOMPARE(editor.calendarWidget()->findChild<QToolButton*>("qt_calendar_monthbutton")->text(),
                     month);
        }
    }

    void soIsADate() { QCOMPARE(afterTyping("yyyy-MM-dd HH:mm", "2031-07-30 23:05"), "2031-07-30 23:05"); }
};

PANELSIDE_TEST(MomentEditTest)
#include "moment_edit_test.moc"
