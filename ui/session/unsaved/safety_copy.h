#pragma once

#include <QLockFile>
#include <QObject>
#include <QTimer>

#include "core/project/unsaved_project.h"

namespace panelside {

class Plant;

/// Keeps a project that has no file, or cannot be saved in it, in the user's data folder until it is saved
/// or given up. A copy is locked while its window runs, so an unlocked one was left by a crash or a shutdown.
class SafetyCopy : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString path;
        Result<UnsavedProject> content;
    };

    explicit SafetyCopy(Plant& plant);
    ~SafetyCopy() override;

    static QString folderIn(const QString& dataFolder) { return dataFolder + "/unsaved-projects"; }

    /// The newest that no window has open, apart from these.
    std::optional<Leftover> leftover(const QStringList& passedOver = {}) const;
    /// Opens it in place of the present project, still unsaved.
    Status restore(const QString& path);
    Status remove(const QString& path);
    /// The user does not want the present project kept.
    void giveUp();

signals:
    void failed(const panelside::Error& error);

private:
    void keepSoon();
    void keep();
    void letGo();

    Plant& plant_;
    QTimer soon_;
    QString path_;
    std::unique_ptr<QLockFile> lock_;
    bool hasSaveFailed_ = false;
    bool isFailing_ = false;
};

}  // namespace panelside
