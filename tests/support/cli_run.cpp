#include "tests/support/cli_run.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "tests/support/registry.h"

namespace panelside::test {

QJsonValue CliResult::json() const {
    return QJsonDocument::fromJson("[" + out.toUtf8() + "]").array().at(0);
}

CliResult runCli(const QStringList& arguments, const QStringList& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        variables.remove(name);
    }
    for (const QString& pair : environment) {
        variables.insert(pair.section('=', 0, 0), pair.section('=', 1));
    }
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(programPath("panelside-cli"), arguments);
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

CliSimulator::CliSimulator(const QString& type, const QStringList& options) : type_(type) {
    process_.start(programPath("panelside-cli"),
                   QStringList{"simulate", "--json", "--device", type, "--listen", "0"} + options);
    if (!process_.waitForReadyRead(30'000)) {
        throw std::runtime_error("The simulator did not start: " +
                                 process_.readAllStandardError().toStdString());
    }
    endpoint_ = QJsonDocument::fromJson(process_.readAllStandardOutput())["listening"].toString();
}

CliResult CliSimulator::run(const QString& verb, const QStringList& arguments) const {
    return runCli(QStringList{verb, "--tcp", endpoint_, "--device", type_} + arguments);
}

QString CliSimulator::stop() {
    process_.terminate();
    process_.waitForFinished();
    return QString::fromUtf8(process_.readAllStandardError());
}

}  // namespace panelside::test
