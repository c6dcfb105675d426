#include "ui/session/operator/operator_projects.h"

#include <QFileInfo>
#include <QSettings>

namespace panelside {
namespace {

constexpr const char* kOperatorProjectsKey = "operatorProjects";

/// A link or another letter case may lead to the same file.
auto isSameProjectAs(const QString& path) {
    return [file = QFileInfo(path)](const QString& other) { return file == QFileInfo(other); };
}

}  // namespace

bool opensInOperatorMode(const QString& projectPath) {
    const QStringList paths = QSettings().value(kOperatorProjectsKey).toStringList();
    return QFileInfo::exists(projectPath) && std::ranges::any_of(paths, isSameProjectAs(projectPath));
}

void setOpensInOperatorMode(const QString& projectPath, bool opens) {
    if (!QFileInfo::exists(projectPath) || opens == opensInOperatorMode(projectPath)) {
        return;
    }
    QSettings settings;
    QStringList paths = settings.value(kOperatorProjectsKey).toStringList();
    if (opens) {
        paths += QFileInfo(projectPath).absoluteFilePath();
    } else {
        paths.removeIf(isSameProjectAs(projectPath));
    }
    settings.setValue(kOperatorProjectsKey, paths);
}

}  // namespace panelside
