#pragma once

#include <QObject>
#include <QTimer>

#include "core/drivers/write_policy.h"
#include "ui/session/project_on_disk.h"

namespace panelside {

class LiveDevice;
class PlantEdits;
class PlantLinks;
struct ChangeReport;

/// The open project, alive. It outlives the widgets, which a change of language rebuilds.
/// Once the project has a file, it saves itself shortly after each change.
/// Every edit made through it can be undone; an EditStep groups several and names them.
class Plant : public QObject {
    Q_OBJECT

public:
    explicit Plant(Services services);
    ~Plant() override;

    const Services& services() const { return services_; }
    PlantLinks& links() { return *links_; }
    PlantEdits& edits() { return *edits_; }
    WritePolicy& policy() { return policy_; }

    /// A feature's own long-lived object, made on first use as `Part(Plant&)`. Its class needs Q_OBJECT.
    template <typename Part>
    Part& part() {
        auto* found = findChild<Part*>(QString(), Qt::FindDirectChildrenOnly);
        if (found == nullptr) {
            found = new Part(*this);
            found->setParent(this);
        }
        return *found;
    }

    const Project& project() const { return project_; }
    /// Empty until the project is saved.
    const QString& path() const { return path_; }
    bool hasUnsavedChanges() const { return unsaved_; }
    /// Whether any link is simulated.
    bool isSimulated() const;
    /// Whether this is the demo plant, freshly opened and not yet saved.
    bool isDemo() const { return isDemo_; }

    /// If the file cannot be used, the present project stays.
    Status open(const QString& path, const ParsedProject* ahead = nullptr);
    Status openDemo();
    /// Gives the demo plant its names in the present language.
    void followLanguage();
    /// By a project that has no file.
    void replace(Project project);
    /// Likewise, for one that was left unsaved and still is.
    void recover(Project project);
    Status saveAs(const QString& path);
    /// Does nothing without a file or without changes. Refused if another program has changed the file.
    Status saveNow();

    /// Null if there is none. A device is destroyed when it is removed, or when its type changes.
    LiveDevice* device(int id) const;
    std::vector<LiveDevice*> devices() const;
    std::vector<LiveDevice*> devicesOn(int linkId) const;
    /// As Project::putDevice.
    Result<int> putDevice(DeviceConfig device, LinkConfig link);
    void removeDevice(int id);
    /// Any other edit: `change` works on a copy, which is taken only if it succeeds and the result is valid.
    Status editProject(const std::function<Status(Project&)>& change);
    void setSite(const std::string& site, const std::string& engineer);

    /// A feature's part of the project, as JSON text; empty if there is none.
    std::string section(const std::string& name) const;
    /// `isView` is for what is not worth asking the user about, such as the selected page.
    void setSection(const std::string& name, const std::string& json, bool isView = false);

    bool isReadOnly() const { return policy_.isReadOnly(); }
    void setReadOnly(bool readOnly);

signals:
    /// The devices still exist, and go right after.
    void aboutToReplace();
    /// Another project is open.
    void replaced();
    /// After Save as. `oldPath` is empty if the project had no file.
    void moved(const QString& oldPath);
    void aboutToRemove(panelside::LiveDevice* device);
    /// A device was added, removed or edited, or another project is open.
    void devicesChanged();
    /// Also by undo and redo, so whatever keeps a copy of a section follows this.
    void sectionChanged(const std::string& name);
    /// After each change that is worth saving.
    void edited();
    void unsavedChanged();
    void saveFailed(const panelside::Error& error);
    void readOnlyChanged();
    void changesApplied(panelside::LiveDevice* device, const panelside::ChangeReport& report);

private:
    friend class PlantEdits;

    void take(Project project);
    void load(Project project, const QString& path, bool isDemo);
    void followProject();
    void noteChange();
    void setUnsaved(bool unsaved);

    Services services_;
    ProjectOnDisk onDisk_{services_};
    WritePolicy policy_;
    Project project_;
    QString path_;
    bool unsaved_ = false;
    bool viewChanged_ = false;
    bool isDemo_ = false;
    QTimer autosave_;
    std::unique_ptr<PlantEdits> edits_;
    std::map<int, std::unique_ptr<LiveDevice>> devices_;
    std::unique_ptr<PlantLinks> links_;
};

}  // namespace panelside
