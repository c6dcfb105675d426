#include "app/cli/invocation.h"

#include "app/platform/system.h"
#include "core/base/clock.h"
#include "core/base/strings.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/text/usage_error.h"

namespace panelside::cli {
namespace {

std::vector<std::string> toStdStrings(const QStringList& texts) {
    std::vector<std::string> converted;
    for (const QString& text : texts) {
        converted.push_back(text.toStdString());
    }
    return converted;
}

/// A Chinese character takes two columns of a terminal.
qsizetype columnsOf(const QString& text) {
    return text.size() +
           std::count_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 0x2E80; });
}

}  // namespace

int exitStatusFor(const Error& error) {
    return error.kind == ErrorKind::Input ? kBadUsage : error.kind == ErrorKind::Safety ? kRefused : kFailed;
}

Error usageError(const QString& sentence) {
    return {errc::kUsage, {{"detail", sentence.toStdString()}}};
}

std::string Invocation::value(const QString& option) const {
    const QStringList given = parser_.values(option);
    if (given.size() > 1 && !toldOfRepeats_.contains(option)) {
        toldOfRepeats_ += option;
        tellOfRepeat(option, given.last());
    }
    return given.isEmpty() ? std::string() : given.last().toStdString();
}

std::vector<std::string> Invocation::values(const QString& option) const {
    return has(option) ? toStdStrings(parser_.values(option)) : std::vector<std::string>();
}

std::vector<std::string> Invocation::arguments() const {
    return toStdStrings(parser_.positionalArguments());
}

Result<int> Invocation::integer(const QString& option, int min, int max, int fallback) const {
    const auto number = has(option) ? parseInteger(normalizeTyped(value(option)), min, max) : fallback;
    if (!number) {
        return fail(
            usageError(tr("--%1 takes a whole number from %2 to %3, not “%4”.")
                           .arg(option, QString::number(min), QString::number(max), qs(value(option)))));
    }
    return static_cast<int>(*number);
}

bool Invocation::printText(std::string_view text) {
    return platform::print(platform::Stream::Output, text);
}

void Invocation::print(std::string_view line) {
    printText(std::string(line) + '\n');
}

void Invocation::tell(const QString& line) {
    platform::print(platform::Stream::Errors, line.toStdString() + '\n');
}

void Invocation::tellOfRepeat(const QString& option, const QString& last) {
    tell(tr("--%1 is given more than once. Only the last, “%2”, counts.").arg(option, last));
}

int Invocation::failWith(const Error& error) {
    tell(describe(error));
    return exitStatusFor(error);
}

void printTable(const std::vector<QStringList>& rows) {
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], columnsOf(row[i]));
        }
    }
    std::string text;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i) {
            line += row[i] + QString(widths[i] - columnsOf(row[i]) + 2, ' ');
        }
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        text += line.toStdString() + '\n';
    }
    Invocation::printText(text);
}

void catchInterrupts() {
    platform::catchStopRequests();
}

bool isInterrupted() {
    return platform::isStopRequested();
}

Progress tellingProgress(const QString& activity) {
    constexpr int fewSteps = 8;
    return [activity, last = systemClock().now()](int done, int total) mutable {
        if (total > fewSteps && systemClock().now() - last >= std::chrono::seconds(2)) {
            last = systemClock().now();
            Invocation::tell(
                QString("%1 %2/%3").arg(activity, QString::number(done), QString::number(total)));
        }
        return !isInterrupted();
    };
}

Progress untilInterrupted() {
    return [](int, int) { return !isInterrupted(); };
}

}  // namespace panelside::cli
