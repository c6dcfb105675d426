#pragma once

#include <QString>

namespace panelside {

class Plant;

/// The backup that the whole plant was last saved to or compared with. Empty if there is none.
QString plantBackupPath(const Plant& plant);
void rememberPlantBackup(Plant& plant, const QString& path);

}  // namespace panelside
