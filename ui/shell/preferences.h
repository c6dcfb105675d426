#pragma once

#include <QStringList>

#include "ui/text/language.h"

/// What belongs to the user and not to a project.
namespace panelside::preferences {

enum class Theme { System, Light, Dark };

Language language();
void setLanguage(Language language);
Theme theme();
void setTheme(Theme theme);
/// Puts the stored language and theme into effect.
void apply();

/// The latest first, less those that no longer exist.
QStringList recentProjects();
void addRecentProject(const QString& path);

}  // namespace panelside::preferences
