#include <QApplication>
#include <QCommandLineParser>

#include "app/cli/report/report_verb.h"
#include "app/gui/report/report_command.h"
#include "app/host/real_services.h"
#include "app/storage/identity.h"
#include "ui/session/plant.h"
#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"

int main(int argc, char** argv) {
    using namespace panelside;
    nameApplication();
    if (argc > 1 && std::string_view(argv[1]) == cli::kReportFlag) {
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
    parser.addPositionalArgument("PROJECT", QApplication::translate("Main", "A project to open."),
                                 "[PROJECT]");
    parser.process(application);

    Plant plant(realServices());
    plant.setReadOnly(parser.isSet("operator"));
    MainWindow window(plant);
    if (!parser.positionalArguments().isEmpty()) {
        window.files().open(parser.positionalArguments().front());
    } else if (parser.isSet("demo")) {
        window.files().openDemo();
    }
    window.show();
    return QApplication::exec();
}
