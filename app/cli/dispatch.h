#pragma once

#include <QStringList>

namespace panelside::cli {

/// Runs the verb that the program's arguments name, and gives the exit status.
int dispatch(QStringList arguments);

}  // namespace panelside::cli
