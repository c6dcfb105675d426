#pragma once

#include <QCommandLineParser>
#include <QCoreApplication>

#include "core/base/progress.h"
#include "core/points/value.h"

namespace panelside::cli {

/// Scripts rely on these numbers.
enum ExitStatus { kDone = 0, kFailed = 1, kBadUsage = 2, kRefused = 3, kDifferent = 4 };

int exitStatusFor(const Error& error);

/// One run of a verb: its arguments, and its way to speak. Results go to standard output, all else to
/// standard error.
class Invocation {
    Q_DECLARE_TR_FUNCTIONS(Invocation)

public:
    explicit Invocation(const QCommandLineParser& parser) : parser_(parser) {}

    /// False, too, for an option that this verb does not have.
    bool has(const QString& option) const { return parser_.optionNames().contains(option); }
    /// The last, with a warning if there are several. An option that may be repeated is read by values().
    std::string value(const QString& option) const;
    std::vector<std::string> values(const QString& option) const;
    Result<int> integer(const QString& option, int min, int max, int fallback) const;
    std::vector<std::string> arguments() const;
    bool wantsJson() const { return has("json"); }

    /// Each adds the line end.
    static void print(std::string_view line);
    static void print(const QString& line) { print(line.toStdString()); }
    static void tell(const QString& line);
    static void tellOfRepeat(const QString& option, const QString& last);
    /// Prints it as it is. Returns false once nobody reads the output.
    static bool printText(std::string_view text);
    /// Tells of the error and gives its exit status.
    static int failWith(const Error& error);

private:
    const QCommandLineParser& parser_;
    mutable QStringList toldOfRepeats_;
};

Error usageError(const QString& sentence);

/// Columns padded to one width, for people.
void printTable(const std::vector<QStringList>& rows);

/// From now on, the first Ctrl+C or termination asks the verb to stop, and the second ends the program.
void catchInterrupts();
bool isInterrupted();
/// Cancels a job at an interrupt.
Progress untilInterrupted();
/// Likewise, and a job of many steps says every two seconds how far it is.
Progress tellingProgress(const QString& activity);

}  // namespace panelside::cli
