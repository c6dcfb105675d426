#include "ui/text/error_text.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <map>

#include "core/modbus/errors.h"
#include "core/modbus/mismatch.h"
#include "ui/text/fact_words.h"
#include "ui/text/language.h"
#include "ui/text/modbus/exception_text.h"
#include "ui/text/sentence_tables.h"

namespace panelside {
namespace {

const char* sentenceFor(const std::string& id) {
    static const auto byId = [] {
        std::map<std::string_view, const char*> all;
        for (const Sentences table : sentenceTables()) {
            for (const Sentence& sentence : table) {
                all.emplace(sentence.code.id, sentence.text);
            }
        }
        return all;
    }();
    const auto found = byId.find(id);
    return found == byId.end() ? nullptr : found->second;
}

QString factText(const Error& error, const QString& name) {
    if (name == "cause") {
        return error.cause ? describe(*error.cause) : QString();
    }
    const std::string inChinese =
        currentLanguage() == Language::Chinese ? error.fact(name.toStdString() + ".zh") : "";
    if (const auto words = inChinese.empty() ? factInWords(error, name.toStdString()) : std::nullopt) {
        return *words;
    }
    const QString value = qs(inChinese.empty() ? error.fact(name.toStdString()) : inChinese);
    return error.is(errc::kException) && name == "exception" ? exceptionText(value.toInt()) : value;
}

}  // namespace

QString describe(const Error& error) {
    // What was seen replaces the general advice for a request that failed, which it would often contradict.
    if (error.cause && modbus::isMismatch(*error.cause) && error.kind == ErrorKind::Link) {
        return describe(*error.cause);
    }
    const char* source = sentenceFor(error.id);
    if (source == nullptr) {
        return QString::fromStdString(error.id);
    }
    QString pattern = withoutTypedHints(QCoreApplication::translate("Errors", source));
    if (error.cause && !pattern.contains("{cause}")) {
        pattern += " {cause}";
    }
    // One pass, so that braces in a user's text are never taken for a placeholder.
    static const QRegularExpression placeholder(R"(\{([a-z-]+)\})");
    QString text;
    qsizetype done = 0;
    for (const auto& match : placeholder.globalMatch(pattern)) {
        text += pattern.mid(done, match.capturedStart() - done) + factText(error, match.captured(1));
        done = match.capturedEnd();
    }
    return (text + pattern.mid(done)).trimmed();
}

}  // namespace panelside
