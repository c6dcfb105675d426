#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QMenu;
class QPushButton;

namespace panelside {

class Banner;
class ManualView;
class Workspace;
struct ManualPage;

/// The guide beside the work, with the pages that it links to. It needs no network and no browser.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    /// At the task that `window` is showing. One that is open over it already moves there.
    static HelpWindow* openFor(QWidget& window);
    /// The names of what `window` shows, the most particular first.
    static QStringList subjectsOf(const QWidget& window);

private:
    explicit HelpWindow(QWidget* parent);
    void go(const ManualPage& page, int heading);
    void follow(const QUrl& link);
    void goBack();
    void findNext();

    ManualView* view_;
    QListWidget* contents_;
    QLineEdit* search_;
    QPushButton* back_;
    Banner* note_;
    std::vector<std::pair<QString, int>> trail_;
};

/// Also gives F1 to the window's dialogs, for as long as the menu lives.
void addGuideAction(QMenu& menu, Workspace& workspace);

}  // namespace panelside
