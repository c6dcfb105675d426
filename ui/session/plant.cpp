#include "ui/session/plant.h"

#include <QFileInfo>

#include "core/devices/factory.h"
#include "core/files/database_errors.h"
#include "core/project/errors.h"
#include "ui/session/demo_names.h"
#include "ui/session/live_device.h"
#include "ui/session/lost_lock.h"
#include "ui/session/parts.h"
#include "ui/session/plant_links.h"
#include "ui/session/undo/edit_step.h"
#include "ui/session/undo/plant_edits.h"
#include "ui/text/recording/errors.h"

namespace panelside {
namespace {

std::shared_ptr<void> claimProject(const Services& services, const QString& path) {
    return services.claimProject && !path.isEmpty() ? services.claimProject(path) : nullptr;
}

}  // namespace

Plant::Plant(Services services)
    : services_(std::move(services)),
      edits_(std::make_unique<PlantEdits>(*this)),
      links_(std::make_unique<PlantLinks>(*this)) {
    autosave_.setSingleShot(true);
    autosave_.setInterval(std::chrono::milliseconds(500));
    connect(&autosave_, &QTimer::timeout, this, [this] {
        if (const auto saved = saveNow(); !saved) {
            emit saveFailed(saved.error());
        }
    });
    auto* lockCheck = new QTimer(this);
    connect(lockCheck, &QTimer::timeout, this, [this] {
        if (path_.isEmpty() || !hasLostLockOf(path_)) {
            return;
        }
        const Status held = onDisk_.wasChangedElsewhere()
                                ? fail(errc::kChangedElsewhere, {{"file", path_.toStdString()}})
                                : onDisk_.open(path_).map([](const Project&) {});
        if (!held &&
            (held.error().is(errc::kChangedElsewhere) || held.error().is(errc::kOpenOnOtherComputer))) {
            // Its files are another's now. What is open here goes on as an unsaved copy.
            const Error takenOver(errc::kProjectTakenOver, {{"file", path_.toStdString()}});
            recover(project_);
            emit saveFailed(takenOver);
        }
    });
    lockCheck->start(std::chrono::seconds(2));
    startParts(*this);
}

Plant::~Plant() {
    (void)saveNow();
    // The parts go while the devices and links that they use are still here.
    while (!children().isEmpty()) {
        delete children().last();
    }
    devices_.clear();
}

bool Plant::isSimulated() const {
    return std::any_of(project_.links.begin(), project_.links.end(),
                       [](const LinkConfig& link) { return link.simulated; });
}

Status Plant::open(const QString& path, const ParsedProject* ahead) {
    (void)saveNow();
    auto claim = claimProject(services_, path);
    // A recorder must not take the old project before its history is closed here.
    const auto leaving = claimProject(services_, path_);
    auto opened = onDisk_.open(path, ahead);
    if (!opened && claim && opened.error().is(errc::kOpenElsewhere)) {
        // A recorder that was just starting has not heard the first claim.
        claim = claimProject(services_, path);
        opened = onDisk_.open(path, ahead);
    }
    return std::move(opened).map([&](Project project) {
        // The old project is saved, and its file is no longer held.
        path_.clear();
        load(std::move(project), QFileInfo(path).absoluteFilePath(), false);
    });
}

Status Plant::openDemo() {
    return loadProject(*services_.files, ":/demo/plant.json").map([this](Project project) {
        load(withDemoNames(std::move(project), *services_.files), {}, true);
    });
}

void Plant::followLanguage() {
    if (isDemo_) {
        const EditStep step(*this, EditStep::Unrecorded());
        project_ = withDemoNames(project_, *services_.files);
        followProject();
    }
}

void Plant::replace(Project project) {
    load(std::move(project), {}, false);
}

void Plant::recover(Project project) {
    replace(std::move(project));
    noteChange();
}

void Plant::load(Project project, const QString& path, bool isDemo) {
    const EditStep step(*this, EditStep::Unrecorded());
    const auto leaving = claimProject(services_, path_);
    emit aboutToReplace();
    (void)saveNow();
    if (path.isEmpty()) {
        onDisk_.close();
    }
    links_->stopAll();
    project_ = {};
    followProject();
    project_ = std::move(project);
    path_ = path;
    isDemo_ = isDemo;
    viewChanged_ = false;
    setUnsaved(false);
    followProject();
    edits_->restoreStaged();
    emit replaced();
    emit devicesChanged();
}

Status Plant::saveAs(const QString& path) {
    return onDisk_.saveAs(path, project_).map([&] {
        const QString oldPath = std::exchange(path_, QFileInfo(path).absoluteFilePath());
        isDemo_ = false;
        viewChanged_ = false;
        setUnsaved(false);
        if (oldPath != path_) {
            emit moved(oldPath);
        }
    });
}

Status Plant::saveNow() {
    autosave_.stop();
    if (path_.isEmpty() || (!unsaved_ && !viewChanged_)) {
        return {};
    }
    if (onDisk_.wasChangedElsewhere()) {
        return unsaved_ ? fail(errc::kChangedElsewhere, {{"file", path_.toStdString()}}) : Status();
    }
    return saveAs(path_);
}

void Plant::setUnsaved(bool unsaved) {
    if (std::exchange(unsaved_, unsaved) != unsaved) {
        emit unsavedChanged();
    }
}

void Plant::noteChange() {
    setUnsaved(true);
    autosave_.start();
    emit edited();
}

void Plant::followProject() {
    for (auto entry = devices_.begin(); entry != devices_.end();) {
        const DeviceConfig& running = entry->second->config();
        const DeviceConfig* wanted = project_.device(running.id);
        if (wanted == nullptr || wanted->type != running.type) {
            emit aboutToRemove(entry->second.get());
            const auto removed = devices_.extract(entry++);
        } else {
            ++entry;
        }
    }
    // The project has checked every configuration, so each makes a catalog.
    std::vector<LiveDevice*> changed;
    for (const DeviceConfig& config : project_.devices) {
        if (LiveDevice* running = device(config.id); running == nullptr) {
            devices_[config.id] = std::make_unique<LiveDevice>(*this, makeCatalog(config).value());
        } else if (running->config() != config) {
            running->takeCatalog(makeCatalog(config).value());
            changed.push_back(running);
        }
    }
    links_->follow();
    for (LiveDevice* running : changed) {
        emit running->catalogChanged();
    }
}

LiveDevice* Plant::device(int id) const {
    const auto found = devices_.find(id);
    return found == devices_.end() ? nullptr : found->second.get();
}

std::vector<LiveDevice*> Plant::devices() const {
    std::vector<LiveDevice*> inOrder;
    for (const DeviceConfig& config : project_.devices) {
        if (LiveDevice* found = device(config.id)) {
            inOrder.push_back(found);
        }
    }
    return inOrder;
}

std::vector<LiveDevice*> Plant::devicesOn(int linkId) const {
    auto found = devices();
    std::erase_if(found, [&](const LiveDevice* device) { return device->config().linkId != linkId; });
    return found;
}

Result<int> Plant::putDevice(DeviceConfig device, LinkConfig link) {
    const EditStep step(*this);
    return project_.putDevice(std::move(device), std::move(link)).map([this](int id) {
        followProject();
        noteChange();
        emit devicesChanged();
        return id;
    });
}

void Plant::removeDevice(int id) {
    const EditStep step(*this);
    project_.removeDevice(id);
    followProject();
    noteChange();
    emit devicesChanged();
}

Status Plant::editProject(const std::function<Status(Project&)>& change) {
    Project changed = project_;
    return change(changed).and_then([&] { return checkChange(project_, changed); }).map([&] {
        const EditStep step(*this);
        take(std::move(changed));
    });
}

void Plant::take(Project project) {
    if (project == project_) {
        return;
    }
    ProjectChange change = ProjectChange::between(project_, project);
    project_ = std::move(project);
    followProject();
    noteChange();
    emit devicesChanged();
    change.after.sections.merge(change.before.sections);
    for (const auto& section : change.after.sections) {
        emit sectionChanged(section.first);
    }
}

void Plant::setSite(const std::string& site, const std::string& engineer) {
    if (std::tie(site, engineer) != std::tie(project_.site, project_.engineer)) {
        const EditStep step(*this);
        project_.site = site;
        project_.engineer = engineer;
        noteChange();
    }
}

std::string Plant::section(const std::string& name) const {
    const auto found = project_.sections.find(name);
    return found == project_.sections.end() ? std::string() : found->second;
}

void Plant::setSection(const std::string& name, const std::string& json, bool isView) {
    if (section(name) == json) {
        return;
    }
    std::optional<EditStep> step;
    if (isView) {
        edits_->views_.insert(name);
    } else {
        step.emplace(*this);
    }
    project_.sections[name] = json;
    std::erase_if(project_.sections, [](const auto& entry) { return entry.second.empty(); });
    if (isView) {
        viewChanged_ = true;
    } else {
        noteChange();
    }
    emit sectionChanged(name);
}

void Plant::setReadOnly(bool readOnly) {
    if (readOnly != isReadOnly()) {
        policy_.setReadOnly(readOnly);
        emit readOnlyChanged();
    }
}

}  // namespace panelside
