#pragma once

#include <QString>
#include <string>

namespace panelside {

struct Text;

enum class Language { System, English, Chinese };

/// Installs the translations, Qt's own too. Widgets that exist keep their texts until they are rebuilt.
void applyLanguage(Language language);
/// English or Chinese, never System.
Language currentLanguage();

QString localized(const Text& text);

inline QString qs(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

}  // namespace panelside
