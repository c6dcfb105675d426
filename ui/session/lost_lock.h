#pragma once

#include <QString>

namespace panelside {

/// Whether the project is within reach and takes a lock, but this program does not hold the one beside it.
/// A share that drops out takes the system's lock with it.
bool hasLostLockOf(const QString& projectPath);

}  // namespace panelside
