#include "app/cli/report/report_verb.h"

#include <QProcess>

#include "app/cli/changelog/changes_verb.h"
#include "app/platform/system.h"

namespace panelside::cli {
namespace {

struct ReportVerb {
    Q_DECLARE_TR_FUNCTIONS(ReportVerb)
};

/// Through pipes, since a windowed program has no console on Windows.
void relayOutput(QProcess& process) {
    platform::print(platform::Stream::Errors, process.readAllStandardError().toStdString());
    Invocation::printText(process.readAllStandardOutput().toStdString());
}

}  // namespace

int runInWindowProgram(const QString& verb, const char* flag) {
    QStringList arguments = QCoreApplication::arguments().mid(1);
    arguments.removeOne(verb);
    const QString program = QCoreApplication::applicationDirPath() + "/panelside";
    QProcess process;
    process.start(program, QStringList{flag} + arguments);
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

Result<Language> reportLanguage(const Invocation& call) {
    if (!call.has("language")) {
        return currentLanguage();
    }
    const std::string code = lowerCase(call.value("language"));
    if (code != "en" && code != "zh") {
        return fail(usageError(ReportVerb::tr("--language takes en or zh, not “%1”.").arg(qs(code))));
    }
    return code == "en" ? Language::English : Language::Chinese;
}

Verb reportVerb() {
    return {
        "report",
        "--project FILE OUT.pdf",
        ReportVerb::tr("Read every device, and make the commissioning report."),
        {projectOption(),
         {"language", ReportVerb::tr("en or zh. Default: the system's."), "LANGUAGE"},
         {"site", ReportVerb::tr("The site's name. Default: the project's."), "TEXT"},
         {"engineer", ReportVerb::tr("The engineer's name. Default: the project's."), "TEXT"},
         {"trend", ReportVerb::tr("Include this trend page."), "NAME"},
         {"hours", ReportVerb::tr("How far back the trend reaches. Default: 24."), "N"},
         sinceOption(),
         {"logo", ReportVerb::tr("A picture for the first page. Default: the project's."), "FILE"},
         {"remarks", ReportVerb::tr("Remarks for the first page. Default: the project's."), "TEXT"},
         {"clocks", ReportVerb::tr("Make the one-page record of the last setting of the clocks instead.")}},
        1,
        1,
        [](const Invocation&) { return runInWindowProgram("report", kReportFlag); }};
}

}  // namespace panelside::cli
