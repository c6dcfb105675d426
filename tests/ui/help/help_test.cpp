#include <QDirIterator>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>

#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/panels/help/help_window.h"
#include "ui/panels/help/manual_view.h"

using namespace panelside;
using test::Desk;

class HelpTest : public QObject {
    Q_OBJECT

    static QString taskIn(const QWidget& window) {
        const auto* contents = window.findChild<QListWidget*>("helpContents");
        return contents != nullptr && contents->isVisible() ? contents->currentItem()->text() : QString();
    }

    static QStringList outlineOf(const ManualPage& guide) {
        QStringList outline;
        for (const ManualPage::Heading& heading : guide.headings) {
            outline += QString("%1 %2").arg(heading.level).arg(heading.widgets.join(' '));
        }
        return outline;
    }

private slots:
    void bothGuidesHaveTheSameTasks() {
        const QStringList english = outlineOf(ManualPage::load("guide.md"));
        QVERIFY(english.size() > 20);
        QCOMPARE(outlineOf(ManualPage::load("guide.zh-CN.md")), english);
    }

    void everyPageAndTabHasATask() {
        const ManualPage guide = ManualPage::load("guide.md");
        const Features features = collectFeatures();
        QStringList names;
        for (const PageEntry& page : features.pages) {
            names += "page." + page.id;
        }
        for (const PanelEntry& panel : features.panels) {
            names += "panel." + panel.id;
        }
        names.removeIf([&](const QString& name) { return guide.headingFor({name}) >= 0; });
        QCOMPARE(names.join(' '), "");
    }

    void everyLinkOfTheManualLeadsSomewhere() {
        static const QRegularExpression link(R"(\]\(([^)#:]*)#?([^):]*)\))");
        QStringList broken;
        for (QDirIterator files(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString name = files.next().mid(7);
            for (auto links = link.globalMatch(ManualPage::load(name).markdown); links.hasNext();) {
                const auto found = links.next();
                const QString target =
                    found.captured(1).isEmpty()
                        ? name
                        : QDir::cleanPath(QString("%1/../%2").arg(name, found.captured(1)));
                const bool exists = found.captured(2).isEmpty()
                                        ? QFile::exists(":/docs/" + target)
                                        : ManualPage::load(target).headingAt(found.captured(2)) >= 0;
                if (!exists && !target.startsWith("../")) {
                    broken += name + found.captured();
                }
            }
        }
        QCOMPARE(broken.join(' '), "");
    }

    void f1OpensThePresentTaskInTheWindowsLanguage() {
        Desk desk;
        desk.click("start.openDemo");
        desk.window.showPage("clocks");
        desk.trigger("guide");
        QCOMPARE(taskIn(desk.window), "Set every clock");
        auto& view = desk.find<ManualView>("helpText");
        QVERIFY(view.verticalScrollBar()->value() > view.verticalScrollBar()->maximum() / 2);

        emit view.anchorClicked(QUrl("clocks.md#which-time"));
        QCOMPARE(taskIn(desk.window), "Which time");
        emit view.anchorClicked(QUrl("https://example.invalid/"));
        QVERIFY(desk.bannerText("helpNote").contains("outside this guide"));
        desk.click("helpBack");
        QCOMPARE(taskIn(desk.window), "Set every clock");
        desk.type("helpSearch", "register list", Qt::Key_Return);
        QCOMPARE(view.textCursor().selectedText(), "register list");

        desk.trigger("language.2");
        EVENTUALLY(taskIn(desk.window).isEmpty());
        desk.trigger("guide");
        QCOMPARE(taskIn(desk.window), "校准所有时钟");
    }

    void theTextBetweenPicturesIsLaidOut() {
        Desk desk;
        desk.click("start.openDemo");
        desk.window.showPage("overview");
        desk.trigger("guide");
        auto& view = desk.find<ManualView>("helpText");
        for (const int width : {940, 700}) {
            view.window()->resize(width, 600);
            QCoreApplication::processEvents();
            for (QTextBlock block = view.document()->begin(); block.isValid(); block = block.next()) {
                QVERIFY2(block.text().isEmpty() || block.layout()->lineCount() > 0, qPrintable(block.text()));
            }
        }
    }

    void f1WorksInAModalDialog() {
        Desk desk;
        desk.trigger("supportFile");
        QWidget& field = desk.find("supportRemark");
        field.window()->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(field.window(), Desk::kPatienceMs));
        QTest::keyClick(&field, Qt::Key_F1);
        QCOMPARE(taskIn(*field.window()), "Ask for help with a support file");
    }
};

PANELSIDE_TEST(HelpTest)
#include "help_test.moc"
