#include "ui/lists/code_pages.h"

#include <uchardet.h>

#include <QRegularExpression>
#include <algorithm>
#include <memory>

#include "core/base/strings.h"
#include "core/import/word_lists.h"
#include "ui/lists/decoding.h"

namespace panelside::import {
namespace {

constexpr qsizetype kCodePageSample = 64'000;

/// Empty if the bytes are not of that code page.
std::string decodeCleanly(const QByteArray& bytes, const std::string& encoding) {
    const QString text = decodeBytes(bytes, encoding).value_or(QString());
    return text.contains(QChar::ReplacementCharacter) ? "" : text.toStdString();
}

/// The code page in which the top of the list has most headers of the vocabulary. Statistics need more text
/// than a short list has.
std::string codePageByHeaders(const QByteArray& bytes) {
    constexpr qsizetype reach = 4000;
    const QByteArray top = bytes.size() <= reach ? bytes : bytes.left(bytes.lastIndexOf('\n', reach) + 1);
    std::string best;
    int most = 0;
    for (const char* encoding :
         {"GB18030", "Big5", "Shift_JIS", "windows-949", "windows-1251", "KOI8-R", "IBM866"}) {
        std::string text = decodeCleanly(top, encoding);
        std::ranges::replace_if(
            text, [](char c) { return c == ',' || c == ';' || c == '\t' || c == '|'; }, '\n');
        int known = 0;
        for (const std::string_view cell : split(text, '\n')) {
            const std::string word = foldWord(cell);
            known += word.size() > 3 && static_cast<unsigned char>(word.back()) >= 0x80 &&
                             meaningOf("column", word)
                         ? 1
                         : 0;
        }
        if (known > most) {
            most = known;
            best = encoding;
        }
    }
    return best;
}

std::string uchardetGuess(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    return upperCase(uchardet_get_charset(detector.get()));
}

std::string codePageByStatistics(const QByteArray& bytes) {
    const QByteArray sample = bytes.left(kCodePageSample);
    const QString latin = QString::fromLatin1(sample);
    // Western text has accents between plain letters; the other scripts come in runs of high bytes.
    static const QRegularExpression run("(?:[\\x80-\\xff][\\x40-\\xff]){2,}[\\x80-\\xff]?");
    QByteArray words;
    for (auto found = run.globalMatch(latin); found.hasNext();) {
        words += found.next().captured().toLatin1() + ' ';
    }
    const auto highBytes = [](const QByteArray& text) {
        return std::ranges::count_if(text, [](unsigned char c) { return c >= 0x80; });
    };
    constexpr int fewestBytes = 16;
    if (highBytes(words) < fewestBytes || 2 * highBytes(words) < highBytes(sample)) {
        const std::string guess = uchardetGuess(sample);
        // ą, ę, ś, ż, ř, ě: letters that Western lists hardly have at these codes.
        static const QRegularExpression eastern("[a-z][\\xb9\\xea\\x9c\\xbf\\xf8\\xec][a-z]");
        constexpr int fewestLetters = 3;
        return (guess == "WINDOWS-1250" || guess == "ISO-8859-2") && latin.count(eastern) >= fewestLetters
                   ? "windows-1250"
                   : "";
    }
    constexpr std::pair<std::string_view, std::string_view> names[] = {{"BIG5", "Big5"},
                                                                       {"SHIFT_JIS", "Shift_JIS"},
                                                                       {"EUC-KR", "windows-949"},
                                                                       {"UHC", "windows-949"},
                                                                       {"WINDOWS-1251", "windows-1251"},
                                                                       {"MAC-CYRILLIC", "windows-1251"},
                                                                       {"KOI8-R", "KOI8-R"},
                                                                       {"IBM866", "IBM866"}};
    const std::string guess = uchardetGuess(words);
    const auto* found =
        std::ranges::find(names, guess, &std::pair<std::string_view, std::string_view>::first);
    return found == std::end(names) ? "" : std::string(found->second);
}

}  // namespace

std::string codePageOf(const QByteArray& bytes) {
    std::string encoding = codePageByHeaders(bytes);
    encoding = encoding.empty() ? codePageByStatistics(bytes) : encoding;
    return encoding.empty() || decodeCleanly(bytes, encoding).empty() ? "" : encoding;
}

}  // namespace panelside::import
