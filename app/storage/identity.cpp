#include "app/storage/identity.h"

#include <QCoreApplication>
#include <QStandardPaths>

namespace panelside {

void nameApplication() {
    QCoreApplication::setOrganizationName("panelside");
    QCoreApplication::setApplicationName("panelside");
    QCoreApplication::setApplicationVersion(PANELSIDE_VERSION);
}

QString dataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/panelside";
}

}  // namespace panelside
