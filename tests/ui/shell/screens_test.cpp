#include <QAbstractButton>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTabBar>

#include "tests/support/registry.h"
#include "tests/ui/fleet/fleet_tour.h"
#include "tests/ui/support/cut_texts.h"
#include "tests/ui/support/internal_names.h"
#include "tests/ui/support/recording_tour.h"

using namespace panelside;
using test::Desk;

/// What must hold on every screen, in both languages.
class ScreensTest : public QObject {
    Q_OBJECT

    /// What is left of 1920x1080 at 150 % by a task bar and a title bar; less than 1366x768 leaves.
    static constexpr QSize kLowestWindow{1280, 650};
    /// As narrow as 1024x768 too, so that one tour stands for both screens.
    static constexpr QSize kSmallestWindow{1024, kLowestWindow.height()};

    static QWidgetList shownIn(QWidget& top) {
        QWidgetList widgets = top.findChildren<QWidget*>();
        widgets.removeIf(
            [&](const QWidget* widget) { return !widget->isVisible() || widget->window() != &top; });
        return widgets;
    }

    static QStringList textsOf(const QAbstractItemModel& model) {
        QStringList texts;
        for (int column = 0; column < model.columnCount(); ++column) {
            texts += model.headerData(column, Qt::Horizontal).toString();
            for (int row = 0; row < std::min(model.rowCount(), 30); ++row) {
                texts += model.index(row, column).data().toString();
            }
        }
        return texts;
    }

    static QStringList textsOf(const QWidget& widget) {
        QStringList texts = {widget.accessibleName()};
        for (const char* property : {"text", "title", "placeholderText"}) {
            texts += widget.property(property).toString();
        }
        if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
            for (int i = 0; i < tabs->count(); ++i) {
                texts += tabs->tabText(i);
            }
        } else if (const auto* list = qobject_cast<const QComboBox*>(&widget);
                   list != nullptr && list->count() < 100) {
            texts += textsOf(*list->model());
        } else if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget);
                   view != nullptr && view->model() != nullptr) {
            texts += textsOf(*view->model());
        } else if (qobject_cast<const QMenuBar*>(&widget) != nullptr) {
            for (const QAction* action : widget.findChildren<QAction*>()) {
                texts += action->text();
            }
        }
        return texts;
    }

    /// The names of points and variables are the same in both languages.
    static QRegularExpression namesIn(const Plant& plant) {
        QStringList names =
            QString(
                R"(Panelside Modbus Modicon English Language Excel Array Pan-Globe Elsist SlimLine Huacheng )"
                R"(Unix Bracket windows-\d+ min coil file list bool \S*[/\\]\S+)")
                .split(' ');
        for (const LiveDevice* device : plant.devices()) {
            for (const PointPtr& point : device->catalog().points()) {
                static const QRegularExpression word("[a-z]{3}");
                for (const std::string& name :
                     {point->name, device->config().type == "slimline" ? point->label.zh : ""}) {
                    if (const QString text = QString::fromStdString(name); text.contains(word)) {
                        names += QRegularExpression::escape(text);
                    }
                }
            }
        }
        std::sort(names.begin(), names.end(),
                  [](const QString& a, const QString& b) { return a.size() > b.size(); });
        return QRegularExpression(names.join('|') + R"(|\w+\d\.[\w.-]+|counter\.[\w.]+)");
    }

    static QStringList englishIn(QWidget& top, const Plant& plant) {
        static const QRegularExpression word(R"(\b[A-Za-z][a-z]{2,}\b)");
        const QRegularExpression names = namesIn(plant);
        QStringList texts = {top.windowTitle()};
        for (const QWidget* widget : shownIn(top)) {
            texts += textsOf(*widget);
        }
        texts.removeIf(
            [&](QString text) { return !text.contains(word) || !text.remove(names).contains(word); });
        return texts;
    }

    /// Also in tooltips, and in rows further down.
    static QStringList internalNamesIn(QWidget& top) {
        static const test::InternalNames internal;
        QStringList texts = {top.windowTitle()};
        for (const QWidget* widget : shownIn(top)) {
            texts += textsOf(*widget) << widget->toolTip();
            const auto* view = qobject_cast<const QAbstractItemView*>(widget);
            const QAbstractItemModel* model = view != nullptr ? view->model() : nullptr;
            for (int row = 0; model != nullptr && row < std::min(model->rowCount(), 150); ++row) {
                for (int column = 0; column < model->columnCount(); ++column) {
                    const QModelIndex cell = model->index(row, column);
                    texts << cell.data().toString() << cell.data(Qt::ToolTipRole).toString();
                }
            }
        }
        texts.removeDuplicates();
        texts.removeIf([](const QString& text) { return internal.foundIn(text).isEmpty(); });
        return texts;
    }

    static bool isClipped(const QWidget& widget) {
        if (const auto* label = qobject_cast<const QLabel*>(&widget); label != nullptr && label->wordWrap()) {
            return !label->text().isEmpty() && label->heightForWidth(label->width()) > label->height() + 1;
        }
        if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
            const bool showsText =
                button->property("toolButtonStyle") != QVariant::fromValue(Qt::ToolButtonIconOnly);
            return button->objectName() == "qt_toolbar_ext_button" ||
                   (showsText && button->fontMetrics().size(Qt::TextShowMnemonic, button->text()).width() >
                                     button->width() - 4);
        }
        return widget.inherits("QLabel") && widget.sizeHint().width() > widget.width() + 1;
    }

    static bool lacksName(const QWidget& widget) {
        const bool isInput = widget.inherits("QLineEdit") || widget.inherits("QComboBox") ||
                             widget.inherits("QAbstractSpinBox") || widget.inherits("QTableView");
        const bool isPart =
            widget.parent()->inherits("QComboBox") || widget.parent()->inherits("QAbstractSpinBox");
        return isInput && !isPart && widget.accessibleName().isEmpty();
    }

    /// Tab goes down or to the right, and back to the start once.
    static QStringList tabFaults(QWidget& top) {
        QWidgetList stops;
        for (QWidget* widget = top.nextInFocusChain(); widget != &top; widget = widget->nextInFocusChain()) {
            if (widget->isVisible() && widget->isEnabled() && widget->window() == &top &&
                (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr) {
                stops += widget;
            }
        }
        const auto boxOf = [&](const QWidget* widget) {
            return QRect(widget->mapTo(&top, QPoint()), widget->size());
        };
        QStringList backwards;
        for (qsizetype i = 0; stops.size() > 1 && i < stops.size(); ++i) {
            const QWidget* next = stops[(i + 1) % stops.size()];
            const QRect from = boxOf(stops[i]);
            const QRect to = boxOf(next);
            if (to.top() < from.bottom() && to.left() < from.right() && !from.intersects(to)) {
                backwards += QString("tabs back from %1 %2 to %3 %4")
                                 .arg(stops[i]->metaObject()->className(), stops[i]->objectName(),
                                      next->metaObject()->className(), next->objectName());
            }
        }
        return backwards.size() > 1 ? backwards : QStringList();
    }

    static QStringList doubledAltKeys(QWidget& top) {
        QStringList titles;
        for (const QWidget* widget : shownIn(top)) {
            if (const auto* label = qobject_cast<const QLabel*>(widget);
                widget->inherits("QAbstractButton") || (label != nullptr && label->buddy() != nullptr)) {
                titles += widget->property("text").toString();
            }
            for (const QAction* menu : widget->inherits("QMenuBar") ? widget->actions() : QList<QAction*>()) {
                titles += menu->text();
            }
        }
        QStringList doubled = doubledAltKeys(titles);
        for (const QMenuBar* bar : top.findChildren<QMenuBar*>()) {
            for (const QMenu* menu : bar->findChildren<QMenu*>()) {
                QStringList entries;
                for (const QAction* action : menu->actions()) {
                    entries += action->isVisible() ? action->text() : QString();
                }
                doubled += doubledAltKeys(entries);
            }
        }
        return doubled;
    }

    static QStringList doubledAltKeys(const QStringList& titles) {
        QHash<QKeySequence, QString> taken;
        QStringList doubled;
        for (const QString& title : titles) {
            const QKeySequence key = QKeySequence::mnemonic(title);
            if (!key.isEmpty() && taken.contains(key)) {
                doubled += "has one key for " + taken[key] + " and " + title;
            }
            taken[key] = title;
        }
        return doubled;
    }

    static void tourAll(Desk& desk, int settleMs, const test::Visitor& visit) {
        test::tour(desk, settleMs, visit);
        test::tourManyDevices(desk, settleMs, visit);
        test::tourSavedProject(desk, settleMs, visit);
    }

    static void switchTo(Desk& desk, const QString& language) {
        desk.trigger(language == "zh" ? "language.2" : "language.1");
        QCoreApplication::processEvents();
    }

private slots:
    void everyScreenFitsAndSpeaksItsLanguage_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("en") << "en";
        QTest::newRow("zh") << "zh";
    }

    void everyScreenFitsAndSpeaksItsLanguage() {
        QFETCH(QString, language);
        Desk desk;
        switchTo(desk, language);
        desk.window.resize(kSmallestWindow);
        QStringList faults;
        int screens = 0;
        tourAll(desk, 200, [&](const QString& screen, QWidget& top) {
            ++screens;
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
            const QSize needed = top.minimumSizeHint();
            if (needed.boundedTo(kSmallestWindow) != needed) {
                faults += QString("%1 needs %2x%3").arg(screen).arg(needed.width()).arg(needed.height());
            }
            for (const QWidget* widget : shownIn(top)) {
                if (isClipped(*widget) || lacksName(*widget)) {
                    faults += screen + (lacksName(*widget) ? " does not name " : " clips ") +
                              widget->objectName() + " " + widget->property("text").toString();
                }
                for (const QString& text : test::cutTextsIn(*widget)) {
                    faults += QString("%1 cuts %2").arg(screen, text);
                }
            }
            for (const QString& fault : tabFaults(top) + doubledAltKeys(top)) {
                faults += screen + " " + fault;
            }
            for (const QString& text : internalNamesIn(top)) {
                faults += screen + " has an internal name: " + text;
            }
            for (const QString& text : language == "zh" ? englishIn(top, desk.plant) : QStringList()) {
                faults += screen + " has English: " + text;
            }
        });
        faults.removeDuplicates();
        for (const QString& fault : faults) {
            qWarning().noquote() << fault;
        }
        QCOMPARE(faults.size(), 0);
        QVERIFY(screens > 25);
    }

    void commandsAreOfferedOnlyWhereTheyCanAct() {
        Desk desk;
        const auto action = [&](const char* id) { return desk.window.findChild<QAction*>(id); };
        QVERIFY(!action("backUp")->isEnabled() && !action("shiftReport")->isEnabled());
        desk.click("start.openDemo");
        QVERIFY(action("backUp")->isEnabled() && action("shiftReport")->isEnabled());
        QVERIFY(!action("editPoints")->isVisible());
        desk.clickInPlant("Cooling pump");
        QVERIFY(action("editPoints")->isVisible() && action("editPoints")->isEnabled());
    }

    void pagesAreListedOnlyWhereTheyHaveSomethingToOffer() {
        Desk desk;
        const auto unlisted = [&] {
            const auto& pages = desk.find<QAbstractItemView>("pages");
            QStringList titles;
            for (int row = 0; row < pages.model()->rowCount(); ++row) {
                const QModelIndex page = pages.model()->index(row, 0);
                if (!pages.model()->hasChildren(page) && pages.visualRect(page).isEmpty()) {
                    titles += page.data().toString();
                }
            }
            return titles.join(", ");
        };
        desk.addSimulated({.name = "Oven 1", .type = "p900x"});
        QCOMPARE(unlisted(), "Side by side, Clocks");
        desk.addSimulated({.name = "Oven 2", .type = "p900x"});
        desk.addSimulated({.name = "Washer", .type = "apb"});
        QCOMPARE(unlisted(), "");
        desk.plant.setReadOnly(true);
        EVENTUALLY_EQUAL(unlisted(), "Recipes");
    }

    /// For scripts/screenshots.
    void takePictures() {
        const QDir folder(qEnvironmentVariable("PANELSIDE_PICTURES"));
        if (!qEnvironmentVariableIsSet("PANELSIDE_PICTURES")) {
            QSKIP("PANELSIDE_PICTURES names no folder");
        }
        Desk desk;
        desk.trigger(qEnvironmentVariableIsSet("PANELSIDE_DARK") ? "theme.2" : "theme.1");
        switchTo(desk, qEnvironmentVariable("PANELSIDE_LANGUAGE"));
        desk.window.resize(desk.window.devicePixelRatioF() > 1 ? kLowestWindow : QSize(1366, 740));
        tourAll(desk, 2500, [&](const QString& screen, QWidget& top) {
            // The live trend needs time to show something.
            QTest::qWait(screen == "p900x-faceplate" || screen == "overview"
                             ? qEnvironmentVariableIntValue("PANELSIDE_TREND_MS")
                             : 0);
            QVERIFY(top.grab().save(folder.filePath(screen + ".png")));
        });
    }
};

PANELSIDE_TEST(ScreensTest)
#include "screens_test.moc"
