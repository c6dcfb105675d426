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

Status checkRequirements(const std::vector<Point>& points) {
    std::map<std::string_view, const Point*, NameLess> byName;
    for (const Point& point : points) {
        byName[point.name] = &point;
    }
    for (const Point& point : points) {
        if (point.requirement) {
            if (const auto value = parseValue(*byName.at(point.requirement->point), point.requirement->value);
                !value) {
                return fail(value.error());
            }
        }
    }
    return {};
}

}  // namespace

std::vector<Point> PointDraft::points() const {
    std::vector<Point> points;
    points.reserve(rows_.size());
    for (const DraftRow& row : rows_) {
        points.push_back(*row.point);
    }
    return points;
}

Status PointDraft::change(DraftRow& row, const Point& wanted) const {
    if (row.isComputed) {
        return fail(errc::kComputedPoint, {{"point", row.point->name}});
    }
    Json entry = patchedEntry(*row.entry, *row.point, wanted);
    auto points = makeEntryPoints(*profile_, device_.settings, entry);
    if (!points) {
        return fail(clashOf(row.point->name, points.error()));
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
    std::swap(rows, rows_);
    const std::vector<Point> all = points();
    Status holds =
        checkPoints(all).map_error([](const Error& error) { return clashOf({}, error); }).and_then([&] {
            return checkRequirements(all);
        });
    if (!holds) {
        std::swap(rows, rows_);
    }
    return holds;
}

Status PointDraft::set(const std::vector<std::size_t>& rows, Property property, std::string_view typed,
                       TextSide side) {
    std::vector<DraftRow> changed = rows_;
    for (const std::size_t index : rows) {
        DraftRow& row = changed.at(index);
        const PointPtr before = row.point;
        // Pens, history, backups and scripts know a point by its name.
        if (property == Property::Name && row.saved) {
            return fail(errc::kPointNameFixed, {{"point", before->name}});
        }
        Point wanted = *before;
        if (auto done =
                setProperty(wanted, property, typed, side).and_then([&] { return change(row, wanted); });
            !done) {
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
            return fail(errc::kComputedPoint, {{"point", rows_[index].point->name}});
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
                return fail(errc::kPointNeeded, {{"point", needed}, {"other", point.name}});
            }
        }
        kept.push_back(row);
    }
    return adopt(std::move(kept)).map([&] { removed_.insert(listed.begin(), listed.end()); });
}

Status PointDraft::takeFromList(const std::vector<Listed>& changes) {
    std::vector<DraftRow> changed = rows_;
    std::map<std::string_view, std::size_t, NameLess> indexOf;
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
