#pragma once

#include <QString>

namespace panelside {

// The projects that open in operator mode for this user of this computer. It is not kept in the project, so
// an engineer's copy opens as usual.

bool opensInOperatorMode(const QString& projectPath);
void setOpensInOperatorMode(const QString& projectPath, bool opens);

}  // namespace panelside
