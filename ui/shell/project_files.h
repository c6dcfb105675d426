#pragma once

#include <QCoreApplication>
#include <functional>

namespace panelside {

class Workspace;

/// New, open and save, with the questions that keep unsaved work from being lost.
class ProjectFiles {
    Q_DECLARE_TR_FUNCTIONS(ProjectFiles)

public:
    explicit ProjectFiles(Workspace& workspace) : workspace_(workspace) {}

    void startNew();
    void open(const QString& path);
    void askAndOpen();
    void openDemo();
    void save();
    void saveAs(const std::function<void()>& saved = {});

    /// Whether leaving this project now would lose nothing. Saves it if it has a file.
    bool isSafeToLeave();
    /// Calls `leave` once the project is saved, or given up by the user.
    void whenLeft(const std::function<void()>& leave);

private:
    static QString filter();
    void openConfirmed(const QString& path);
    bool hasUnwrittenEdits() const;
    bool hasUnsavedWork() const;
    void whenEditsAreLeft(const std::function<void()>& leave);
    void whenSaved(const std::function<void()>& leave);

    Workspace& workspace_;
};

}  // namespace panelside
