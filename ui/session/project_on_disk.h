#pragma once

#include "core/project/project.h"
#include "ui/session/project_lock.h"
#include "ui/session/services.h"

namespace panelside {

/// A file that was parsed on another thread, since a long register list takes seconds.
struct ParsedProject {
    std::string text;
    Project project;

    static Result<ParsedProject> read(const FileStore& files, const QString& path);
};

/// The open project's file. The window saves unasked, so it must not replace what someone else has saved:
/// other windows and computers are kept out, and a change by the command line or an editor is noticed.
class ProjectOnDisk {
public:
    explicit ProjectOnDisk(const Services& services) : services_(services) {}

    /// Reads the project, and holds its file from now on. After a failure the earlier file is still held.
    /// `ahead` is taken if the file still has its text.
    Result<Project> open(const QString& path, const ParsedProject* ahead = nullptr);
    /// Replaces whatever is there, and holds that file.
    Status saveAs(const QString& path, const Project& project);
    void close();

    /// Whether the file holds something else than was last read or saved here. A deleted one does not.
    bool wasChangedElsewhere() const;

private:
    /// Does `work`, which gives the file's text, unless another window holds the file.
    Status hold(const QString& path, const std::function<Result<std::string>()>& work);

    const Services& services_;
    QString path_;
    std::string text_;
    std::optional<ProjectLock> lock_;
};

}  // namespace panelside
