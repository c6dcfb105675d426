#include "ui/session/undo/plant_edits.h"

#include <QScopedValueRollback>

#include "core/drivers/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {
namespace {

const PreparedValues& stagedOf(const PreparedPlant& plant, int device) {
    static const PreparedValues none;
    const auto found = plant.find(device);
    return found == plant.end() ? none : found->second.values;
}

PreparedValues stagedOnlyIn(PreparedValues values, const PreparedValues& others) {
    std::map<std::string_view, const PreparedValue*> byPoint;
    for (const PreparedValue& other : others) {
        byPoint[other.point] = &other;
    }
    std::erase_if(values, [&](const PreparedValue& value) {
        return byPoint.contains(value.point) && *byPoint[value.point] == value;
    });
    return values;
}

}  // namespace

EditStep::EditStep(Plant& plant, const QString& name) : plant_(plant) {
    plant.edits().begin(name, true);
}

EditStep::EditStep(Plant& plant, Unrecorded) : plant_(plant) {
    plant.edits().begin({}, false);
}

EditStep::~EditStep() {
    plant_.edits().end();
}

void PlantChange::forget(int device, const std::vector<std::string>& points) {
    const auto found = staged.find(device);
    if (found == staged.end()) {
        return;
    }
    const std::set<std::string, NameLess> names(points.begin(), points.end());
    const auto isNamed = [&](const PreparedValue& value) { return names.contains(value.point); };
    std::erase_if(found->second.before, isNamed);
    std::erase_if(found->second.after, isNamed);
    if (found->second.before.empty() && found->second.after.empty()) {
        staged.erase(found);
    }
}

void PlantEdits::begin(const QString& name, bool isRecorded) {
    if (depth_++ == 0 && isRecorded && !plant_.isReadOnly()) {
        name_ = name;
        found_ = plant_.project();
    }
}

void PlantEdits::end() {
    if (depth_ > 1) {
        --depth_;
        return;
    }
    const PreparedPlant before = std::exchange(kept_, stagedNow());
    if (kept_ != before) {
        plant_.setSection(kPreparedSection, preparedJson(kept_));
    }
    depth_ = 0;
    if (auto found = std::exchange(found_, std::nullopt)) {
        PlantChange change = changeSince(std::move(*found), before);
        change.name = name_;
        if (!change.isEmpty()) {
            emit stepMade(change);
        }
    }
}

PreparedPlant PlantEdits::stagedNow() const {
    PreparedPlant staged;
    for (const LiveDevice* device : plant_.devices()) {
        if (PreparedValues values = device->keptEdits(); !values.empty()) {
            staged[device->id()] = {device->config().type, std::move(values)};
        }
    }
    return staged;
}

PlantChange PlantEdits::changeSince(Project project, const PreparedPlant& staged) const {
    PlantChange change{.project = ProjectChange::between(std::move(project), plant_.project())};
    for (const std::string& view : views_) {
        change.project.before.sections.erase(view);
        change.project.after.sections.erase(view);
    }
    for (const PreparedPlant* side : {&staged, &kept_}) {
        for (const auto& entry : *side) {
            const PreparedValues& before = stagedOf(staged, entry.first);
            const PreparedValues& after = stagedOf(kept_, entry.first);
            if (before == after || change.staged.contains(entry.first)) {
                continue;
            }
            PlantChange::Staged differing{stagedOnlyIn(before, after), stagedOnlyIn(after, before)};
            if (!differing.before.empty() || !differing.after.empty()) {
                change.staged[entry.first] = std::move(differing);
            }
        }
    }
    return change;
}

Result<PlantEdits::Reverted> PlantEdits::revert(const PlantChange& change) {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    Project found = plant_.project();
    const PreparedPlant staged = kept_;
    RevertedProject reverted = revertChange(found, change.project);
    if (const Status valid = checkChange(found, reverted.project); !valid) {
        return fail(valid.error());
    }
    {
        const QScopedValueRollback reverting(isReverting_, true);
        const EditStep step(plant_, EditStep::Unrecorded());
        plant_.take(std::move(reverted.project));
        reverted.isWhole = revertStaged(change, staged) && reverted.isWhole;
    }
    PlantChange made = changeSince(std::move(found), staged);
    made.name = change.name;
    return Reverted{std::move(made), reverted.isWhole};
}

/// `present` is from before the project went back, which may have dropped some.
bool PlantEdits::revertStaged(const PlantChange& change, const PreparedPlant& present) {
    bool isWhole = true;
    for (const auto& [id, staged] : change.staged) {
        LiveDevice* device = plant_.device(id);
        if (device == nullptr) {
            continue;
        }
        isWhole = isWhole && stagedOnlyIn(staged.after, stagedOf(present, id)).empty();
        PreparedValues values = stagedOnlyIn(device->keptEdits(), staged.after);
        for (const PreparedValue& old : staged.before) {
            if (findPrepared(values, old.point) == nullptr) {
                values.push_back(old);
            }
        }
        device->takeEdits(values);
    }
    return isWhole;
}

void PlantEdits::settle(LiveDevice& device, const std::vector<std::string>& points) {
    const EditStep step(plant_, EditStep::Unrecorded());
    if (device.restage(points, {})) {
        emit settled(device.id(), points);
    }
}

void PlantEdits::restoreStaged() {
    // The project checked its sections when it was opened.
    for (const auto& [id, kept] : parsePrepared(plant_.section(kPreparedSection)).value_or(PreparedPlant())) {
        if (LiveDevice* device = plant_.device(id); device != nullptr && device->config().type == kept.type) {
            device->takeEdits(kept.values);
        }
    }
    kept_ = stagedNow();
}

}  // namespace panelside
