#pragma once

#include <QLockFile>
#include <memory>

#include "core/base/error.h"

namespace panelside {

/// Keeps a project to one program. A lock in the user's data folder tells of that user's other programs, and
/// one beside the project of other users and computers. What counts is the system's own lock on such a file,
/// so one that was copied, left by a crash or is empty stops nobody.
class ProjectLock {
public:
    ProjectLock(const QString& projectPath, const QString& dataFolder);

    bool guardsSameFileAs(const ProjectLock& other) const { return ownPath_ == other.ownPath_; }
    /// Takes what it does not hold yet. A folder that takes no lock is no reason to refuse the project.
    Status take();

private:
    QString projectPath_;
    QString ownPath_;
    QString sharedPath_;
    // In this order, so that whoever waits for the first finds the second free.
    std::unique_ptr<QLockFile> own_;
    std::unique_ptr<QLockFile> shared_;
};

}  // namespace panelside
