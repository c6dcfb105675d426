#include "app/storage/disk_files.h"

#include <QFile>
#include <QStringConverter>
#include <array>

#include "core/base/clock.h"
#include "core/base/strings.h"
#include "core/files/errors.h"
#include "ui/lists/decoding.h"
#include "ui/session/save_through.h"

namespace panelside {
namespace {

std::optional<QString> decodeAs(const QByteArray& bytes, const char* encoding) {
    auto decoded = decodeBytes(bytes, encoding);
    if (!decoded || decoded->contains(QChar::Null)) {
        return std::nullopt;
    }
    QString& text = *decoded;
    // Old Windows tools end a file with Ctrl+Z.
    text.chop(text.endsWith('\x1A') ? 1 : 0);
    return text.startsWith(QChar::ByteOrderMark) ? text.mid(1) : text;
}

bool isAsciiLetter(const QByteArray& bytes, qsizetype at) {
    return at >= 0 && at < bytes.size() && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
}

/// Western text such as "°C" and "Größe" is valid GB18030 too. But the common Chinese characters have two
/// high bytes, and do not stand inside Latin words.
bool looksChinese(const QByteArray& bytes) {
    int lead = 0;
    for (qsizetype i = 0; i + 1 < bytes.size(); ++i) {
        const auto first = static_cast<unsigned char>(bytes[i]);
        if (first >= 0x80) {
            const bool isInWord = isAsciiLetter(bytes, i - 1) && isAsciiLetter(bytes, i + 2);
            const auto second = static_cast<unsigned char>(bytes[++i]);
            lead += first >= 0xA1 && second >= 0xA1 && !isInWord ? 1 : -1;
        }
    }
    return lead > 0 && !decodeAs(bytes, "GB18030").value_or("\uFFFD").contains(QChar::ReplacementCharacter);
}

/// One damaged byte must not turn all the other accents into some code page's letters.
bool isMostlyUtf8(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    const auto damaged = text.count(QChar::ReplacementCharacter);
    const auto beyondAscii =
        std::count_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 0x80; });
    return beyondAscii - damaged >= 2 * damaged;
}

std::string detectEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return QStringConverter::nameForEncoding(*marked);
    }
    // Without a mark, UTF-16 shows by the zero half of its digits, line ends and separators.
    std::array<int, 2> zeros{};
    for (auto at = bytes.indexOf('\0'); at >= 0; at = bytes.indexOf('\0', at + 1)) {
        ++zeros[at % 2];
    }
    if (zeros[0] + zeros[1] > 0) {
        // A few zeros are damage to some other text, which then fails to decode.
        constexpr int mostBytesToAZero = 64;
        const bool areEnough = qsizetype{zeros[0] + zeros[1]} * mostBytesToAZero >= bytes.size();
        return !areEnough ? "UTF-8" : zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    if (isValidUtf8({bytes.constData(), static_cast<std::size_t>(bytes.size())}) || isMostlyUtf8(bytes)) {
        return "UTF-8";
    }
    return looksChinese(bytes) ? "GB18030" : "windows-1252";
}

Error whyNoText(const QByteArray& bytes, const std::string& path, const std::string& encoding) {
    if (!encoding.empty() || detectEncoding(bytes) != "UTF-8" || !isMostlyUtf8(bytes)) {
        return {errc::kNotText, {{"file", path}}};
    }
    int line = 1;
    for (const std::string_view text :
         split({bytes.constData(), static_cast<std::size_t>(bytes.size())}, '\n')) {
        if (!isValidUtf8(text) || text.find('\0') != std::string_view::npos) {
            break;
        }
        ++line;
    }
    return Error(errc::kBadFile, {{"file", path}}).because({errc::kBadJson, {{"line", line}}});
}

/// A virus scanner, or a recorder that reads the project, lets go within moments.
bool waitForOtherReaders(int tries) {
    constexpr int mostTries = 6;
    if (tries >= mostTries) {
        return false;
    }
    systemClock().sleepFor(std::chrono::milliseconds(10 << tries));
    return true;
}

class DiskFiles final : public FileStore {
public:
    Result<DecodedText> readText(const std::string& path, const std::string& encoding) const override {
        QFile file(QString::fromStdString(path));
        if (!file.open(QIODevice::ReadOnly)) {
            return fail(errc::kCannotRead, {{"file", path}, {"detail", file.errorString().toStdString()}});
        }
        const auto limit = static_cast<qint64>(file.peek(1) == "{" ? kMaxDocumentBytes : kMaxFileBytes);
        const QByteArray bytes = file.size() > limit ? QByteArray() : file.read(limit + 1);
        if (std::max<qint64>(file.size(), bytes.size()) > limit) {
            return fail(errc::kFileTooLarge, {{"file", path}, {"limit", limit / 1'000'000}});
        }
        auto text = decodeText(bytes, encoding);
        if (!text) {
            return fail(whyNoText(bytes, path, encoding));
        }
        return std::move(*text);
    }

    Status save(const std::string& path, std::string_view content) const override {
        if (content.starts_with('{') && content.size() > kMaxDocumentBytes) {
            return fail(errc::kFileTooLarge, {{"file", path}, {"limit", kMaxDocumentBytes / 1'000'000}});
        }
        return saveThrough(
            QString::fromStdString(path), [&](QSaveFile& file) { return writeAll(file, content); },
            waitForOtherReaders);
    }
};

}  // namespace

std::optional<DecodedText> decodeText(const QByteArray& bytes, const std::string& encoding) {
    const std::string chosen = encoding.empty() ? detectEncoding(bytes) : encoding;
    const auto text = decodeAs(bytes, chosen.c_str());
    if (!text) {
        return std::nullopt;
    }
    return DecodedText{text->toStdString(), chosen};
}

const FileStore& diskFiles() {
    static const DiskFiles files;
    return files;
}

}  // namespace panelside
