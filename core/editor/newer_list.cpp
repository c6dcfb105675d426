#include "core/editor/newer_list.h"

#include <algorithm>

#include "core/editor/profile_entries.h"
#include "core/import/list_profile.h"

namespace panelside::editor {
namespace {

using Place = std::tuple<modbus::Table, int, int>;

Place placeOf(const Point& point) {
    return {point.where.table, point.where.address, point.field ? point.field->shift : -1};
}

/// For each listed point, the draft's row that is the same point, or null.
std::vector<const DraftRow*> matchRows(const std::vector<DraftRow>& present,
                                       const std::vector<DraftRow>& listed) {
    std::map<std::string_view, const DraftRow*, NameLess> unmatched;
    for (const DraftRow& row : present) {
        unmatched[row.point->name] = &row;
    }
    std::vector<const DraftRow*> matches;
    for (const DraftRow& row : listed) {
        const auto same = unmatched.extract(row.point->name);
        matches.push_back(same ? same.mapped() : nullptr);
    }
    // The name that an earlier list gave counts as well, but the engineer's own proves nothing.
    std::map<std::string_view, std::string_view, NameLess> byAlias;
    for (const auto& [name, row] : unmatched) {
        if (!row->point->alias.empty() && !row->edited.contains(Property::Name)) {
            byAlias[row->point->alias] = name;
        }
    }
    for (std::size_t i = 0; i < listed.size(); ++i) {
        if (const auto named = byAlias.find(listed[i].point->name); named != byAlias.end()) {
            matches[i] = unmatched.extract(named->second).mapped();
        }
    }
    std::map<Place, const DraftRow*> byPlace;
    for (const auto& entry : unmatched) {
        byPlace.emplace(placeOf(*entry.second->point), entry.second);
    }
    for (std::size_t i = 0; i < listed.size(); ++i) {
        if (matches[i] == nullptr) {
            const auto same = byPlace.extract(placeOf(*listed[i].point));
            matches[i] = same ? same.mapped() : nullptr;
        }
    }
    return matches;
}

/// These make sense only together, so an edit of one keeps them all.
bool goTogether(Property a, Property b) {
    const auto among = [&](std::initializer_list<Property> group) {
        return std::ranges::count(group, a) > 0 && std::ranges::count(group, b) > 0;
    };
    return a == b || among({Property::Type, Property::Length, Property::Bits}) ||
           among({Property::Table, Property::Address}) ||
           among({Property::Scale, Property::Offset, Property::Exponent, Property::ExponentCounts});
}

ListDifference changeOf(const DraftRow& row, Point listed) {
    if (!sameName(listed.name, row.point->name)) {
        listed.alias = listed.shownName();
    }
    listed.name = row.point->name;
    ListDifference difference{.present = row.point};
    for (const Property property : differingProperties(*row.point, listed)) {
        const bool isEdited =
            row.isOwn || row.isComputed ||
            std::ranges::any_of(row.edited, [&](Property edited) { return goTogether(edited, property); });
        (isEdited ? difference.kept : difference.taken).push_back(property);
    }
    difference.listed = std::make_shared<const Point>(std::move(listed));
    difference.isChosen = !difference.taken.empty();
    return difference;
}

}  // namespace

Result<std::vector<ListDifference>> compareWithList(const PointDraft& draft, const OwnProfile& list) {
    const auto listed = list.parsed().and_then([&](const ProfilePtr& profile) {
        Settings known = draft.settings();
        // The newer list's own answer counts, so that another order shows as a difference.
        known.erase(std::string(import::kWordOrderSetting));
        std::erase_if(known, [&](const auto& given) {
            const SettingSpec* spec = profile->findSetting(given.first);
            return spec == nullptr || !spec->accept(given.second);
        });
        return list.points(*profile, known).and_then([&](const Points&) {
            return rowsOfProfile(*profile, known);
        });
    });
    if (!listed) {
        return fail(listed.error());
    }
    const std::vector<const DraftRow*> matches = matchRows(draft.rows(), *listed);
    std::map<std::string, std::string, NameLess> presentNames;
    for (std::size_t i = 0; i < matches.size(); ++i) {
        const std::string& name = (*listed)[i].point->name;
        presentNames[name] = matches[i] != nullptr ? matches[i]->point->name : name;
    }
    std::vector<ListDifference> differences;
    for (std::size_t i = 0; i < matches.size(); ++i) {
        Point point = *(*listed)[i].point;
        point.scaleExponent = presentNames[point.scaleExponent];
        if (point.requirement) {
            point.requirement->point = presentNames[point.requirement->point];
        }
        if (matches[i] == nullptr) {
            const bool isWanted = !draft.wasRemoved(point.name);
            differences.push_back({.kind = ListDifference::Kind::Added,
                                   .listed = std::make_shared<const Point>(std::move(point)),
                                   .isChosen = isWanted,
                                   .entry = (*listed)[i].entry});
        } else if (auto change = changeOf(*matches[i], std::move(point));
                   !change.taken.empty() || !change.kept.empty()) {
            differences.push_back(std::move(change));
        }
    }
    const std::set<const DraftRow*> matched(matches.begin(), matches.end());
    for (const DraftRow& row : draft.rows()) {
        if (!matched.contains(&row) && !row.isOwn && !row.isComputed) {
            differences.push_back(
                {.kind = ListDifference::Kind::Gone, .present = row.point, .isChosen = row.edited.empty()});
        }
    }
    return differences;
}

Status takeDifferences(PointDraft& draft, const std::vector<ListDifference>& differences) {
    std::vector<PointDraft::Listed> changes;
    for (const ListDifference& difference : differences) {
        if (!difference.isChosen) {
            continue;
        }
        PointPtr point = difference.listed;
        if (difference.kind == ListDifference::Kind::Changed) {
            Point merged = *difference.present;
            for (const Property property : difference.taken) {
                copyProperty(merged, *difference.listed, property);
            }
            point = std::make_shared<const Point>(std::move(merged));
        }
        changes.push_back({(point ? point : difference.present)->name, point, difference.entry});
    }
    return draft.takeFromList(changes);
}

}  // namespace panelside::editor
