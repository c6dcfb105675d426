#include "core/editor/point_draft.h"

#include <nlohmann/json.hpp>

#include "core/editor/errors.h"
#include "core/editor/profile_entries.h"
#include "core/files/errors.h"
#include "core/profiles/point_reader.h"
#include "core/profiles/profile_writer.h"

namespace panelside::editor {
namespace {

/// The reader names the member at fault, which the window knows as a property.
Error clashOf(const std::string& point, const Error& fromReader) {
    const std::string path = fromReader.fact("field");
    for (const Property property : allProperties()) {
        const std::string key(propertyKey(property));
        if (fromReader.is(errc::kBadField) && (path == key || path.starts_with(key + "["))) {
            return {errc::kPropertyClash, {{"point", point}, {"property", key}}};
        }
        if (fromReader.is(errc::kBadField) && path.ends_with("." + key) && point.empty()) {
            return {errc::kPropertyClash, {{"point", path.substr(0, path.rfind('.'))}, {"property", key}}};
        }
    }
    return fromReader.is(errc::kRepeatedField) ? Error(errc::kPointNameTaken, {{"point", path}}) : fromReader;
}

Status checkRequirements(const std::vector<const Point*>& points) {
    NameIndex<const Point*, std::string_view> required;
    for (const Point* point : points) {
        if (point->requirement) {
            required[point->requirement->point] = nullptr;
        }
    }
    for (const Point* point : points) {
        if (const auto found = required.find(point->name); found != required.end()) {
            found->second = point;
        }
    }
    for (const Point* point : points) {
        if (point->requirement) {
            if (const auto value =
                    parseValue(*required.at(point->requirement->point), point->requirement->value);
                !value) {
                return fail(value.error());
            }
        }
    }
    return {};
}

}  // namespace

const Point* PointDraft::findPoint(std::string_view name) const {
    const auto found = std::ranges::find_if(rows_, [&](const DraftRow& row) {
        return sameName(row.point->name, name) || sameName(row.point->shownName(), name);
    });
    return found == rows_.end() ? nullptr : found->point.get();
}

std::string PointDraft::withStoredName(Property property, std::string_view typed) const {
    const std::size_t end = property == Property::Requires ? typed.rfind('=') : std::string_view::npos;
    const bool namesPoint = property == Property::Exponent || property == Property::Requires;
    const Point* named = namesPoint ? findPoint(trimmed(typed.substr(0, end))) : nullptr;
    return named == nullptr ? std::string(typed)
                            : named->name + std::string(typed.substr(std::min(end, typed.size())));
}

Status PointDraft::change(DraftRow& row, const Point& wanted) const {
    if (row.isComputed) {
        return fail(errc::kComputedPoint, {{"point", row.point->shownName()}});
    }
    Json entry = patchedEntry(*row.entry, *row.point, wanted);
    auto points = makeEntryPoints(*profile_, device_.settings, entry);
    if (!points) {
        return fail(clashOf(row.point->shownName(), points.error()));
    }
    row.entry = std::make_shared<const Json>(std::move(entry));
    row.point = std::make_shared<const Point>(std::move(points->front()));
    return {};
}

Status PointDraft::append(std::vector<DraftRow>& rows, const Point& point, const JsonPtr& listedEntry) const {
    if (rows.size() == kMaxProfilePoints) {
        return fail(errc::kTooManyEntries, {{"limit", kMaxProfilePoints}});
    }
    // A list's own entry follows the device's settings, such as its word order, if the device has them.
    auto points =
        listedEntry ? makeEntryPoints(*profile_, device_.settings, *listedEntry) : std::vector<Point>();
    const bool fits = points && points->size() == 1 && points->front() == point;
    const JsonPtr entry = fits ? listedEntry : std::make_shared<const Json>(pointEntry(point));
    points = makeEntryPoints(*profile_, device_.settings, *entry);
    if (!points) {
        return fail(clashOf(point.name, points.error()));
    }
    rows.push_back({.point = std::make_shared<const Point>(std::move(points->front())), .entry = entry});
    return {};
}

Status PointDraft::adopt(std::vector<DraftRow> rows) {
    std::vector<const Point*> all;
    all.reserve(rows.size());
    for (const DraftRow& row : rows) {
        all.push_back(row.point.get());
    }
    if (const Status checked = checkPoints(all); !checked) {
        const Error clash = clashOf({}, checked.error());
        const std::string name = clash.fact("point");
        const Point* holder = clash.is(errc::kPointNameTaken) ? findPoint(name) : nullptr;
        return holder != nullptr && !sameName(holder->shownName(), name)
                   ? fail(errc::kFormerName, {{"point", holder->shownName()}, {"value", name}})
                   : fail(clash);
    }
    return checkRequirements(all).map([&] { rows_ = std::move(rows); });
}

bool PointDraft::isUnknown(const DraftRow& row) const {
    return !row.saved && row.isOwn && std::ranges::none_of(rows_, [&](const DraftRow& other) {
        return sameName(other.point->scaleExponent, row.point->name) ||
               (other.point->requirement && sameName(other.point->requirement->point, row.point->name));
    });
}

Status PointDraft::set(const std::vector<std::size_t>& rows, Property property, std::string_view typed,
                       TextSide side) {
    const std::string text = withStoredName(property, typed);
    std::vector<DraftRow> changed = rows_;
    for (const std::size_t index : rows) {
        DraftRow& row = changed.at(index);
        const PointPtr before = row.point;
        Point wanted = *before;
        if (auto understood = setProperty(wanted, property, text, side); !understood) {
            return understood;
        }
        if (property == Property::Name && !wanted.alias.empty() && isUnknown(row)) {
            wanted.name = std::exchange(wanted.alias, {});
        }
        if (auto done = change(row, wanted); !done) {
            return done;
        }
        const auto differing = differingProperties(*before, *row.point);
        row.edited.insert(differing.begin(), differing.end());
    }
    return adopt(std::move(changed));
}

Status PointDraft::add(const Point& first, int count) {
    std::vector<DraftRow> changed = rows_;
    for (int i = 0; i < count; ++i) {
        Point point = first;
        point.name += count > 1 ? " " + std::to_string(i + 1) : "";
        point.where.address += i * first.where.count;
        if (auto added = append(changed, point, nullptr); !added) {
            return added;
        }
        changed.back().isOwn = true;
    }
    return adopt(std::move(changed));
}

Status PointDraft::remove(const std::vector<std::size_t>& rows) {
    std::set<std::string, NameLess> names;
    for (const std::size_t index : rows) {
        if (rows_.at(index).isComputed) {
            return fail(errc::kComputedPoint, {{"point", rows_[index].point->shownName()}});
        }
        names.insert(rows_[index].point->name);
    }
    std::vector<DraftRow> kept;
    std::vector<std::string> listed;
    for (const DraftRow& row : rows_) {
        const Point& point = *row.point;
        if (names.contains(point.name)) {
            listed.insert(listed.end(), row.isOwn ? 0 : 1, point.name);
            continue;
        }
        for (const std::string& needed :
             {point.scaleExponent, point.requirement.value_or(Requirement()).point}) {
            if (names.contains(needed)) {
                return fail(errc::kPointNeeded,
                            {{"point", findPoint(needed)->shownName()}, {"other", point.shownName()}});
            }
        }
        kept.push_back(row);
    }
    return adopt(std::move(kept)).map([&] { removed_.insert(listed.begin(), listed.end()); });
}

Status PointDraft::takeFromList(const std::vector<Listed>& changes) {
    std::vector<DraftRow> changed = rows_;
    NameIndex<std::size_t, std::string_view> indexOf;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        indexOf[rows_[i].point->name] = i;
    }
    for (const Listed& listed : changes) {
        const auto known = indexOf.find(listed.name);
        if (known != indexOf.end() && !listed.point) {
            changed[known->second].point = nullptr;
        } else if (auto taken = known != indexOf.end() ? change(changed[known->second], *listed.point)
                                                       : append(changed, *listed.point, listed.entry);
                   !taken) {
            return taken;
        }
    }
    std::erase_if(changed, [](const DraftRow& row) { return !row.point; });
    return adopt(std::move(changed));
}

}  // namespace panelside::editor
