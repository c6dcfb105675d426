#include "ui/lists/decoding.h"

#include <iconv.h>

#include <QScopeGuard>
#include <QStringDecoder>
#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "core/base/strings.h"

namespace panelside {
namespace {

/// Files come from Windows, whose code pages have more characters than the standards of these names.
std::string iconvNameOf(const std::string& encoding) {
    constexpr std::pair<const char*, const char*> wider[] = {
        {"GBK", "GB18030"},     {"GB2312", "GB18030"}, {"BIG5", "CP950"},  {"SHIFT_JIS", "CP932"},
        {"SHIFT-JIS", "CP932"}, {"SJIS", "CP932"},     {"EUC-KR", "CP949"}};
    const std::string name = upperCase(encoding);
    for (const auto& [standard, codePage] : wider) {
        if (name == standard) {
            return codePage;
        }
    }
    constexpr std::string_view windows = "WINDOWS-";
    return name.starts_with(windows) ? "CP" + name.substr(windows.size()) : name;
}

/// What Windows makes of a byte that iconv refuses.
std::optional<QChar> asOnWindows(const std::string& codePage, unsigned char byte) {
    if (codePage == "GB18030" && byte == 0x80) {
        return QChar(u'€');
    }
    const bool isUnassigned = codePage.starts_with("CP125") && byte >= 0x80 && byte < 0xA0;
    return isUnassigned ? std::optional(QChar(char16_t{byte})) : std::nullopt;
}

}  // namespace

std::optional<QString> decodeCodePage(const QByteArray& bytes, const std::string& encoding) {
    const std::string codePage = iconvNameOf(encoding);
    // iconv would take no name for the locale's encoding, and what follows a slash for options.
    if (codePage.empty() || codePage.find('/') != std::string::npos) {
        return std::nullopt;
    }
    iconv_t converter =
        iconv_open(Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? "UTF-16LE" : "UTF-16BE", codePage.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    const auto closing = qScopeGuard([&] { iconv_close(converter); });
    QString text;
    text.reserve(bytes.size());
    // iconv only reads it.
    char* in = const_cast<char*>(bytes.constData());
    auto inLeft = static_cast<std::size_t>(bytes.size());
    std::array<QChar, 4096> piece;
    for (bool isLast = false; !isLast;) {
        char* out = reinterpret_cast<char*>(piece.data());
        std::size_t outLeft = sizeof piece;
        // A last call with no input brings out a letter that was waiting for its accent.
        isLast = inLeft == 0;
        const std::size_t result = iconv(converter, isLast ? nullptr : &in, &inLeft, &out, &outLeft);
        const bool isRefused = result == static_cast<std::size_t>(-1) && errno != E2BIG;
        text.append(piece.data(), static_cast<qsizetype>(piece.size() - outLeft / sizeof(QChar)));
        if (isRefused) {
            const auto character = isLast ? std::nullopt : asOnWindows(codePage, *in);
            if (!character) {
                return std::nullopt;
            }
            text += *character;
            ++in;
            --inLeft;
        }
    }
    return text;
}

std::optional<QString> decodeBytes(const QByteArray& bytes, const std::string& encoding) {
    if (!QStringConverter::encodingForName(encoding.c_str())) {
        if (auto text = decodeCodePage(bytes, encoding)) {
            return text;
        }
    }
    // Unicode, and the further names that ICU knows where Qt has it.
    QStringDecoder decoder(encoding.c_str(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

}  // namespace panelside
