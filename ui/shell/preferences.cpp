#include "ui/shell/preferences.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>

#include "ui/shell/quiet_style.h"
#include "ui/style/theme.h"

namespace panelside::preferences {
namespace {

// In the order of the enumerations.
const QStringList kLanguageNames = {"system", "en", "zh"};
const QStringList kThemeNames = {"system", "light", "dark"};

template <typename Enum>
Enum storedChoice(const QString& key, const QStringList& names) {
    return static_cast<Enum>(std::max<qsizetype>(names.indexOf(QSettings().value(key).toString()), 0));
}

}  // namespace

Language language() {
    return storedChoice<Language>("language", kLanguageNames);
}

void setLanguage(Language language) {
    QSettings().setValue("language", kLanguageNames[static_cast<int>(language)]);
}

Theme theme() {
    return storedChoice<Theme>("theme", kThemeNames);
}

void setTheme(Theme theme) {
    QSettings().setValue("theme", kThemeNames[static_cast<int>(theme)]);
}

void apply() {
    // Taken before our own palette hides it.
    static const bool systemIsDark = [] {
        const bool dark = isDarkTheme();
        QApplication::setStyle(new QuietStyle);
        return dark;
    }();
    QApplication::setPalette(themePalette(theme() == Theme::System ? systemIsDark : theme() == Theme::Dark));
    applyLanguage(language());
}

QStringList recentProjects() {
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentProject(const QString& path) {
    constexpr int mostKept = 6;
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, mostKept));
}

}  // namespace panelside::preferences
