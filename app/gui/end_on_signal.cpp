#include <QApplication>
#include <QTimer>

#include "app/cli/invocation.h"

namespace panelside {
namespace {

/// A shutdown asks the program to stop. The window then saves and closes its project unasked, so that the
/// history does not tell of a crash. A report is made with no window, and sees to signals itself.
void endWindowOnSignal() {
    QTimer::singleShot(0, qApp, [] {
        if (QGuiApplication::topLevelWindows().isEmpty()) {
            return;
        }
        cli::catchInterrupts();
        auto* timer = new QTimer(qApp);
        QObject::connect(timer, &QTimer::timeout, timer, [] {
            if (cli::isInterrupted()) {
                QCoreApplication::exit();
            }
        });
        timer->start(std::chrono::milliseconds(250));
    });
}

}  // namespace

Q_COREAPP_STARTUP_FUNCTION(endWindowOnSignal)

}  // namespace panelside
