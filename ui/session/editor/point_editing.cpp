#include "ui/session/editor/point_editing.h"

#include <QDir>

#include "core/devices/factory.h"
#include "core/drivers/driver.h"
#include "core/drivers/errors.h"
#include "core/editor/code_lists.h"
#include "core/editor/errors.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/import/profile_folder.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/display.h"

namespace panelside::editor {
namespace {

constexpr std::size_t kMostUndoSteps = 50;
constexpr std::chrono::milliseconds kPreviewPeriod{1000};
/// Rows that only fly past while scrolling are not worth a request.
constexpr std::chrono::milliseconds kPreviewDelay{60};

bool haveSamePoints(const PointDraft& a, const PointDraft& b) {
    return std::ranges::equal(a.rows(), b.rows(), [](const DraftRow& one, const DraftRow& other) {
        return one.point == other.point || *one.point == *other.point;
    });
}

bool shareBits(const Point& a, const Point& b) {
    // A field may well be a part of a word that is listed too.
    return a.space == b.space && a.where.overlaps(b.where) && a.field.has_value() == b.field.has_value() &&
           (!a.field || (a.field->shift < b.field->shift + b.field->width &&
                         b.field->shift < a.field->shift + a.field->width));
}

/// Where the user's type of this id is, or would be, kept. Two files of one id would hide each other.
QString typePath(const std::string& id, const FileStore& files, const QDir& folder) {
    for (const QFileInfo& file : folder.entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        const auto profile =
            files.readText(file.filePath().toStdString(), {}).and_then([](const DecodedText& text) {
                return parseTrustedProfile(text.utf8);
            });
        if (profile && (*profile)->id == id) {
            return file.filePath();
        }
    }
    return folder.filePath(qs(id) + ".json");
}

}  // namespace

PointEditing::PointEditing(LiveDevice& device, PointDraft draft, QObject* parent)
    : QObject(parent), device_(device), steps_{std::move(draft)}, preview_(steps_.front().preview()) {
    nextPoll_.setSingleShot(true);
    connect(&nextPoll_, &QTimer::timeout, this, &PointEditing::poll);
}

Status PointEditing::change(const std::function<Status(PointDraft&)>& edit) {
    PointDraft next = draft();
    return edit(next).map([&] { take(std::move(next)); });
}

void PointEditing::take(PointDraft next) {
    if (haveSamePoints(next, draft())) {
        return;
    }
    steps_.erase(steps_.begin() + static_cast<std::ptrdiff_t>(present_) + 1, steps_.end());
    if (steps_.size() > kMostUndoSteps) {
        steps_.erase(steps_.begin());
        --present_;
        hasForgottenSteps_ = true;
    }
    steps_.push_back(std::move(next));
    goTo(present_ + 1);
}

Point PointEditing::withShownNames(Point point) const {
    for (std::string* name :
         {&point.scaleExponent, point.requirement ? &point.requirement->point : nullptr}) {
        if (const PointPtr named =
                name != nullptr && !name->empty() ? preview_->find(*name).value_or(nullptr) : nullptr) {
            *name = named->shownName();
        }
    }
    return point;
}

void PointEditing::undo() {
    if (canUndo()) {
        goTo(present_ - 1);
    }
}

void PointEditing::redo() {
    if (canRedo()) {
        goTo(present_ + 1);
    }
}

void PointEditing::goTo(std::size_t step) {
    const bool rowsChange = steps_[step].rows().size() != draft().rows().size();
    emit aboutToChange(rowsChange);
    present_ = step;
    preview_ = draft().preview();
    nextPoll_.start(kPreviewDelay);
    emit changed(rowsChange);
}

void PointEditing::watch(std::vector<std::string> names) {
    watched_ = std::move(names);
    nextPoll_.start(kPreviewDelay);
}

const Reading* PointEditing::reading(const Point& point) const {
    const auto found = readings_.find(point.name);
    const auto now = preview_->find(point.name);
    return found != readings_.end() && now && (*now)->readable && !(*now)->clearsOnRead &&
                   readAlike(*found->second.point, **now)
               ? &found->second
               : nullptr;
}

void PointEditing::poll() {
    Points points;
    for (const std::string& name : watched_) {
        if (const auto point = preview_->find(name); point && (*point)->readable && !(*point)->clearsOnRead) {
            points.push_back(*point);
        }
    }
    const bool isOffline = device_.status().state == DeviceStatus::State::Offline;
    if (isOffline) {
        // The device's own polls find out when it is back.
        for (const PointPtr& point : points) {
            readings_.insert_or_assign(point->name, Reading{.point = point, .error = device_.status().error});
        }
        emit readingsArrived();
    }
    nextPoll_.start(kPreviewPeriod);
    if (isPolling_ || isOffline || points.empty()) {
        return;
    }
    isPolling_ = true;
    device_.read(
        this,
        [catalog = preview_, points](Driver& saved, const Progress& progress) -> Result<Readings> {
            return makeDriver(saved.bus().line(), catalog)->read(points, progress);
        },
        [this, points](const Result<Readings>& readings) {
            isPolling_ = false;
            for (std::size_t i = 0; i < points.size(); ++i) {
                readings_.insert_or_assign(
                    points[i]->name,
                    readings ? (*readings)[i] : Reading{.point = points[i], .error = readings.error()});
            }
            // A slow line gets a rest.
            nextPoll_.start(kPreviewPeriod);
            emit readingsArrived();
        });
}

QStringList PointEditing::pensWhoseSamples(PastSamples fate) const {
    const auto recorded = device_.plant().part<Recorder>().settings().periods();
    QStringList names;
    for (const DraftRow& row : draft().rows()) {
        if (row.saved && row.saved != row.point && pastSamplesAfter(*row.saved, *row.point) == fate &&
            recorded.contains(SeriesKey(device_.id(), row.point->name))) {
            names += qs(row.point->shownName());
        }
    }
    return names;
}

QStringList PointEditing::alarmsThatChangeMeaning() const {
    QStringList names;
    for (const auto& [key, rule] : device_.plant().part<PlantAlarms>().rules()) {
        if (key.device != device_.id() || !rule.isEnabled) {
            continue;
        }
        const auto saved = device_.catalog().find(key.point);
        const auto now = preview_->find(key.point);
        if (saved && now && !giveSameNumbers(**saved, **now)) {
            names += qs((*now)->shownName());
        }
    }
    names.removeDuplicates();
    return names;
}

QStringList PointEditing::limitsThatChangeMeaning() const {
    QStringList names;
    for (const DraftRow& row : draft().rows()) {
        const Point& now = *row.point;
        if (row.saved && now.writable && (now.min || now.max) &&
            std::tie(now.min, now.max) == std::tie(row.saved->min, row.saved->max) &&
            std::tie(now.scale, now.offset) != std::tie(row.saved->scale, row.saved->offset)) {
            names += qs(now.shownName());
        }
    }
    return names;
}

QStringList PointEditing::newOverlaps() const {
    // Each costs a pass over a list that may be long.
    constexpr int mostChecked = 200;
    int checked = 0;
    QStringList pairs;
    for (const DraftRow& row : draft().rows()) {
        if (row.saved && row.saved->where == row.point->where && row.saved->field == row.point->field) {
            continue;
        }
        if (++checked > mostChecked) {
            break;
        }
        const auto other = std::ranges::find_if(draft().rows(), [&](const DraftRow& candidate) {
            return &candidate != &row && shareBits(*candidate.point, *row.point);
        });
        if (other != draft().rows().end()) {
            const auto [first, second] = std::minmax({&row, &*other});
            pairs += QString("%1 / %2").arg(qs(first->point->shownName()), qs(second->point->shownName()));
        }
    }
    pairs.removeDuplicates();
    return pairs;
}

Points PointEditing::pointsInUse() const {
    Points used;
    const auto note = [&](int device, const std::string& name) {
        if (const auto point = device_.catalog().find(name); point && device == device_.id()) {
            used.push_back(*point);
        }
    };
    for (const auto& pen : device_.plant().part<Recorder>().settings().periods()) {
        note(pen.first.device, pen.first.point);
    }
    for (const auto& [key, rule] : device_.plant().part<PlantAlarms>().rules()) {
        if (rule.isEnabled) {
            note(key.device, key.point);
            note(key.device, rule.reference);
        }
    }
    return used;
}

QStringList PointEditing::lostPointsInUse() const {
    QStringList names;
    for (const PointPtr& point : pointsInUse()) {
        if (const auto now = preview_->find(point->name); !now || !sameName((*now)->name, point->name)) {
            names += Display::title(*point);
        }
    }
    names.removeDuplicates();
    return names;
}

Status PointEditing::save(const DeviceConfig& edited) {
    if (device_.plant().isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    DeviceConfig config = device_.config();
    config.profile = edited.profile;
    config.tags = edited.tags;
    return device_.setConfig(std::move(config));
}

Status saveAsType(const PointDraft& draft, const QString& name, bool mayReplace, const FileStore& files,
                  const QString& dataFolder) {
    constexpr qsizetype longestName = 60;
    const std::string id = keyFor(name.toStdString());
    if (id.empty() || name.size() > longestName) {
        return fail(errc::kBadTypeName, {{"limit", longestName}});
    }
    const QDir folder(import::profileFolder(dataFolder));
    const QString path = typePath(id, files, folder);
    if (QFileInfo::exists(path) && !mayReplace) {
        return fail(errc::kTypeExists, {{"file", path.toStdString()}});
    }
    return import::readUserProfile(draft.asType(id, name.trimmed().toStdString()))
        .and_then([&](const import::UserProfile& type) {
            // If the folder cannot be made, saving says why.
            QDir().mkpath(folder.path());
            return files.save(path.toStdString(), type.json);
        });
}

}  // namespace panelside::editor
