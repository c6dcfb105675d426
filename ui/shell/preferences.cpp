#include "ui/shell/preferences.h"

#include <QApplication>
#include <QFileInfo>
#include <QProxyStyle>
#include <QSettings>

#include "ui/style/icons.h"

namespace panelside::preferences {
namespace {

// In the order of the enumerations.
const QStringList kLanguageNames = {"system", "en", "zh"};
const QStringList kThemeNames = {"system", "light", "dark"};

class QuietStyle final : public QProxyStyle {
public:
    QuietStyle() : QProxyStyle("Fusion") {}

    /// Keeps a right-aligned title apart from the left-aligned one after it.
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_HeaderMargin ? 4 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override {
        return icon == SP_MessageBoxQuestion ? themedIcon("question", Tone::Pending)
                                             : QProxyStyle::standardIcon(icon, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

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
    // Taken before our own palette hides it. Fusion is the one style that follows a palette everywhere.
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
