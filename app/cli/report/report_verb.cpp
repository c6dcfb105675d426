#include "app/cli/report/report_verb.h"

#include <QProcess>
#include <cstdio>

#include "app/cli/changelog/changes_verb.h"

namespace panelside::cli {
namespace {

struct ReportVerb {
    Q_DECLARE_TR_FUNCTIONS(ReportVerb)
};

/// Through pipes, since a windowed program has no console on Windows.
void relayOutput(QProcess& process) {
    std::fputs(process.readAllStandardError().replace("\r\n", "\n").constData(), stderr);
    Invocation::printText(process.readAllStandardOutput().replace("\r\n", "\n").toStdString());
}

int runReportElsewhere(const Invocation&) {
    QStringList arguments = QCoreApplication::arguments().mid(1);
    arguments.removeOne("report");
    const QString program = QCoreApplication::applicationDirPath() + "/panelside";
    QProcess process;
    process.start(program, QStringList{kReportFlag} + arguments);
    const bool hasStarted = process.waitForStarted(-1);
    while (process.state() != QProcess::NotRunning) {
        process.waitForFinished(100);
        relayOutput(process);
        if (isInterrupted()) {
            process.closeWriteChannel();
        }
    }
    if (!hasStarted || process.exitStatus() != QProcess::NormalExit || process.exitCode() > kDifferent) {
        Invocation::tell(
            ReportVerb::tr("The report is made by the program %1, which is missing or has failed.")
                .arg(program));
        return kFailed;
    }
    return process.exitCode();
}

}  // namespace

Verb reportVerb() {
    return {"report",
            "--project FILE OUT.pdf",
            ReportVerb::tr("Read every device, and make the commissioning report."),
            {projectOption(),
             {"language", ReportVerb::tr("en or zh. Default: the system's."), "LANGUAGE"},
             {"site", ReportVerb::tr("The site's name. Default: the project's."), "TEXT"},
             {"engineer", ReportVerb::tr("The engineer's name. Default: the project's."), "TEXT"},
             {"trend", ReportVerb::tr("Include this trend page."), "NAME"},
             {"hours", ReportVerb::tr("How far back the trend reaches. Default: 24."), "N"},
             sinceOption()},
            1,
            1,
            runReportElsewhere};
}

}  // namespace panelside::cli
