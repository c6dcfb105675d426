#include "ui/session/project_on_disk.h"

#include <QFileInfo>

#include "core/files/parse_file.h"

namespace panelside {

Status ProjectOnDisk::hold(const QString& path, const std::function<Result<std::string>()>& work) {
    ProjectLock other(path, services_.dataFolder);
    const bool isHeld = lock_ && lock_->guardsSameFileAs(other);
    return (isHeld ? *lock_ : other).take().and_then(work).map([&](std::string text) {
        path_ = QFileInfo(path).absoluteFilePath();
        text_ = std::move(text);
        if (!isHeld) {
            // Assigning over it would free its two locks in the wrong order.
            lock_.emplace(std::move(other));
        }
    });
}

Result<ParsedProject> ParsedProject::read(const FileStore& files, const QString& path) {
    return parseFile(files, path.toStdString(), [](const std::string& text) {
        return parseProject(text).map([&](Project project) {
            return ParsedProject{text, std::move(project)};
        });
    });
}

Result<Project> ProjectOnDisk::open(const QString& path, const ParsedProject* ahead) {
    Project project;
    const auto parse = [&](const std::string& text) {
        const bool isParsed = ahead != nullptr && ahead->text == text;
        return (isParsed ? Result<Project>(ahead->project) : parseProject(text)).map([&](Project parsed) {
            project = std::move(parsed);
            return text;
        });
    };
    return hold(path, [&] { return parseFile(*services_.files, path.toStdString(), parse); }).map([&] {
        return std::move(project);
    });
}

Status ProjectOnDisk::saveAs(const QString& path, const Project& project) {
    const std::string text = projectJson(project);
    return hold(path, [&] {
        return services_.files->save(path.toStdString(), text).map([&] { return std::string(text); });
    });
}

void ProjectOnDisk::close() {
    path_.clear();
    lock_.reset();
}

bool ProjectOnDisk::wasChangedElsewhere() const {
    if (!QFileInfo::exists(path_)) {
        return false;
    }
    const auto now = services_.files->readText(path_.toStdString(), {});
    return !now || now->utf8 != text_;
}

}  // namespace panelside
