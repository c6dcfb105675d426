// The staged edits of a LiveDevice.

#include "core/drivers/errors.h"
#include "core/listen/errors.h"
#include "core/points/meaning.h"
#include "core/prepared/prepared_values.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {

Status LiveDevice::stage(std::string_view point, const std::string& typed) {
    return catalog_->find(point).and_then([&](const PointPtr& found) {
        const Reading* now = reading(found->name);
        const auto value = catalog_->parse(*found, typed);
        const bool isPresent = value && now != nullptr && !isStale(*now) &&
                               found->kind != PointKind::Action && now->value == *value;
        return restage({found->name},
                       isPresent ? std::vector<Edit>() : std::vector<Edit>{{found->name, typed}});
    });
}

Status LiveDevice::checkEdits(const std::vector<Edit>& edits) const {
    if (plant_.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    if (link().listenOnly) {
        return fail(errc::kListenOnly, {{"link", link().endpoint()}});
    }
    for (const Edit& edit : edits) {
        const auto raw = catalog_->find(edit.point).and_then([&](const PointPtr& point) {
            return catalog_->check(*point, edit.text);
        });
        if (!raw) {
            return fail(raw.error());
        }
    }
    return {};
}

Status LiveDevice::restage(const std::vector<std::string>& points, const std::vector<Edit>& edits) {
    return checkEdits(edits).map([&] {
        const EditStep step(plant_);
        // `edits` may be the staged ones themselves.
        std::vector<Edit> added = edits;
        drop(points);
        for (Edit& edit : added) {
            edit.point = catalog_->find(edit.point).value()->name;
            drop({edit.point});
            if (const Reading* now = liveReading(edit.point);
                (now == nullptr || !now->good()) && status_.state != DeviceStatus::State::Online) {
                fromDesk_.insert(edit.point);
            }
            staged_.push_back(std::move(edit));
        }
        emit stagedChanged();
    });
}

Status LiveDevice::prepare(const std::vector<PreparedValue>& values) {
    std::vector<Edit> edits;
    edits.reserve(values.size());
    for (const PreparedValue& value : values) {
        edits.push_back({value.point, value.text, value.raw});
    }
    const EditStep step(plant_);
    return restage({}, edits).map([&] {
        for (const Edit& edit : edits) {
            fromDesk_.insert(edit.point);
        }
        emit stagedChanged();
    });
}

void LiveDevice::drop(const std::vector<std::string>& points) {
    const std::set<std::string> names(points.begin(), points.end());
    std::erase_if(staged_, [&](const Edit& edit) { return names.contains(edit.point); });
    for (const std::string& name : names) {
        fromDesk_.erase(name);
    }
}

void LiveDevice::unstage(std::string_view point) {
    const auto found =
        std::ranges::find_if(staged(), [&](const Edit& edit) { return sameName(edit.point, point); });
    if (found != staged().end()) {
        const EditStep step(plant_);
        drop({found->point});
        emit stagedChanged();
    }
}

void LiveDevice::discardStaged() {
    if (!plant_.isReadOnly()) {
        const EditStep step(plant_);
        takeEdits({});
    }
}

const std::vector<Edit>& LiveDevice::staged() const {
    static const std::vector<Edit> none;
    return plant_.isReadOnly() ? none : staged_;
}

std::optional<Value> LiveDevice::stagedValue(const Point& point) const {
    for (const Edit& edit : staged()) {
        if (edit.point != point.name) {
            continue;
        }
        if (const auto value = catalog_->parse(point, edit.text)) {
            // With the point's own decimals, where that is the same number.
            const auto shown = catalog_->encode(point, *value).and_then([&](const Words& raw) {
                return catalog_->decode(point, raw);
            });
            return shown && *shown == *value ? *shown : *value;
        }
    }
    return std::nullopt;
}

std::vector<PreparedValue> LiveDevice::keptEdits() const {
    PreparedValues values;
    for (const Edit& edit : staged_) {
        values.push_back({edit.point, edit.text, edit.raw, isFromDesk(edit.point)});
    }
    return values;
}

void LiveDevice::takeEdits(const std::vector<PreparedValue>& values) {
    staged_.clear();
    fromDesk_.clear();
    for (const PreparedValue& value : values) {
        // One whose point has gone stays, and the review names it.
        const auto point = catalog_->find(value.point);
        staged_.push_back({point ? (*point)->name : value.point, value.text, value.raw});
        if (value.isFromDesk) {
            fromDesk_.insert(value.point);
        }
    }
    emit stagedChanged();
}

/// An edit made under another scale or type would now write something else than was meant. But a value from
/// the desk was given in its unit, not against a reading, so it outlasts the answer to an open question.
void LiveDevice::dropOutdatedEdits(const Catalog& before) {
    const bool isSameList =
        before.config().profile == config().profile && before.config().tags == config().tags;
    std::vector<std::string> outdated;
    for (const Edit& edit : staged_) {
        const auto old = before.find(edit.point);
        const auto now = catalog_->find(edit.point);
        const bool holds = old && now &&
                           (readAlike(**old, **now) || (isSameList && isFromDesk(edit.point) && !edit.raw &&
                                                        (*old)->unit == (*now)->unit));
        if (!holds) {
            outdated.push_back(edit.point);
        }
    }
    if (!outdated.empty()) {
        drop(outdated);
        emit stagedChanged();
    }
}

}  // namespace panelside
