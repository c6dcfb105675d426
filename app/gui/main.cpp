#include <QApplication>
#include <QCommandLineParser>

#include "app/gui/report/report_command.h"
#include "app/host/hand_over.h"
#include "app/host/real_services.h"
#include "app/host/sleep_guard.h"
#include "app/platform/alarm_sound.h"
#include "app/storage/identity.h"
#include "ui/session/operator/operator_projects.h"
#include "ui/session/plant.h"
#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"
#include "ui/text/operator/errors.h"

int main(int argc, char** argv) {
    using namespace panelside;
    nameApplication();
    if (argc > 1 && cli::isReportFlag(argv[1])) {
        return cli::runReportCommand(argc, argv);
    }
    const QApplication application(argc, argv);
    QGuiApplication::setDesktopFileName("panelside");
    applyLanguage(preferences::language());

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("Main", "Commissioning tool for Modbus equipment."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", QApplication::translate("Main", "Open the demo plant.")});
    parser.addOption({"operator", QApplication::translate(
                                      "Main", "Start in operator mode, in which no device can be changed.")});
    parser.addOption(
        {"engineer", QApplication::translate(
                         "Main", "Open the project outside operator mode, though it was left in it.")});
    parser.addPositionalArgument("PROJECT", QApplication::translate("Main", "A project to open."),
                                 "[PROJECT]");
    parser.process(application);

    const QString project = parser.positionalArguments().value(0);
    if (!project.isEmpty() && raiseWindowOf(project)) {
        return 0;
    }
    if (parser.isSet("engineer")) {
        setOpensInOperatorMode(project, false);
    }
    platform::useFineTimer();
    HandOver handOver(Role::Window);
    Plant plant(realServices());
    handOver.serve(plant);
    SleepGuard sleepGuard(plant);
    plant.setReadOnly(parser.isSet("operator"));
    MainWindow window(plant);
    QObject::connect(&handOver, &HandOver::raiseAsked, &window, &MainWindow::comeToFront);
    AlarmSound sound;
    QObject::connect(&window, &MainWindow::alarmSoundDue, &sound, &AlarmSound::play);
    QObject::connect(&sound, &AlarmSound::failed, &window, [&window, isTold = false]() mutable {
        QApplication::beep();
        if (!std::exchange(isTold, true)) {
            window.report(errc::kNoSound);
        }
    });
    if (!project.isEmpty()) {
        // Once the window is up, so that a background recorder hands over as late as it can.
        QTimer::singleShot(0, &window, [&] { window.files().open(project); });
    } else if (parser.isSet("demo")) {
        window.files().openDemo();
    }
    window.show();
    return QApplication::exec();
}
