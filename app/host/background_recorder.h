#pragma once

#include <QString>

#include "core/base/error.h"

namespace panelside {

/// The lock that a project's recorder holds, also while it waits for a window to close.
QString recorderLockName(const QString& projectPath);
bool isRecorderRunning(const QString& projectPath);
/// Starts `panelside-cli record --project`, to outlive this program, and waits until it runs.
Status startRecorder(const QString& projectPath);
/// Waits until it has ended. Returns whether there was one.
bool stopRecorder(const QString& projectPath);

}  // namespace panelside
