#include "core/import/name_column.h"

namespace panelside::import {
namespace {

/// About the percentage of rows that it names well: filled, distinct, and neither a letter nor a sentence.
int nameMerit(const NameCandidate& candidate) {
    const ColumnContents& seen = *candidate.seen;
    const int words = seen.words() - seen.letters;
    if (!seen.mostly(words, 40) || 5 * seen.filled < seen.rows || 10 * seen.distinct < seen.filled) {
        return 0;
    }
    const int share =
        (40 * words + 60 * std::min(words, seen.distinct) - 40 * seen.sentences) / std::max(seen.rows, 1);
    const int byHeader = candidate.holdsRemarks                          ? -25
                         : candidate.match.column == Column::Description ? 10
                                                                         : 0;
    return std::max(1, share + byHeader);
}

/// Of two that are about as good, the left one.
template <typename Test>
const NameCandidate* bestName(const std::vector<NameCandidate>& candidates, Test test) {
    constexpr int clearLead = 8;
    const NameCandidate* best = nullptr;
    for (const NameCandidate& each : candidates) {
        if (test(each) && nameMerit(each) > (best == nullptr ? 0 : nameMerit(*best) + clearLead)) {
            best = &each;
        }
    }
    return best;
}

bool holdsCodes(const NameCandidate& candidate) {
    return candidate.seen->mostly(candidate.seen->codes, 70);
}

/// Short texts in another script.
bool isTranslation(const NameCandidate& candidate, const NameCandidate& name) {
    const ColumnContents& seen = *candidate.seen;
    return !candidate.holdsRemarks && !seen.mostly(seen.sentences + seen.enumerations, 5) &&
           seen.mostly(seen.nonLatin, 50) != name.seen->mostly(name.seen->nonLatin, 50);
}

}  // namespace

void chooseNames(ColumnReading& reading, const std::vector<NameCandidate>& candidates,
                 const std::optional<NameCandidate>& named, bool mayReplace) {
    constexpr int goodName = 55;
    Columns& columns = reading.columns;
    const bool hasLabel = indexOf(columns, Column::Label).has_value();
    const NameCandidate* best = bestName(candidates, [](const NameCandidate&) { return true; });
    const NameCandidate* name = named ? &*named : best;
    if (named && mayReplace && !hasLabel && best != nullptr && nameMerit(*best) >= goodName &&
        4 * named->seen->filled * best->seen->rows < best->seen->filled * named->seen->rows) {
        // A few cells under "Parameter" may be a table of their own beside the list.
        columns[named->index] = columns[best->index] == Column::Description ? Column::Label : Column::Unused;
        name = best;
    }
    if (name == nullptr) {
        // In a dump of every address, only a few rows are described.
        const auto described = std::ranges::find_if(candidates, [&](const NameCandidate& each) {
            return columns[each.index] == Column::Description && !each.holdsRemarks &&
                   each.seen->mostly(each.seen->words());
        });
        if (described != candidates.end()) {
            columns[described->index] = Column::Name;
        }
        return;
    }
    // A key beside a text in words is the name, and the text its label.
    if (const NameCandidate* key = bestName(candidates, holdsCodes);
        !named && !hasLabel && key != nullptr && !holdsCodes(*name) && nameMerit(*key) > 80) {
        columns[name->index] =
            name->seen->mostly(name->seen->sentences, 10) ? Column::Description : Column::Label;
        name = key;
    }
    columns[name->index] = Column::Name;
    reading.namesAreCodes = holdsCodes(*name);
    const NameCandidate* label = bestName(candidates, [&](const NameCandidate& each) {
        return (columns[each.index] == Column::Unused || isTranslation(each, *name)) && !holdsCodes(each) &&
               4 * each.seen->distinct >= 3 * each.seen->rows && nameMerit(each) >= goodName;
    });
    if (label != nullptr && !indexOf(columns, Column::Label)) {
        columns[label->index] = reading.namesAreCodes || !named || isTranslation(*label, *name)
                                    ? Column::Label
                                    : Column::Description;
    }
}

std::optional<std::size_t> releasedName(const ColumnReading& reading,
                                        const std::vector<NameCandidate>& candidates) {
    const NameCandidate* found = nullptr;
    for (const NameCandidate& each : candidates) {
        if (reading.columns[each.index] == Column::Description &&
            (found == nullptr || each.match.rank < found->match.rank)) {
            found = &each;
        }
    }
    return found == nullptr ? std::nullopt : std::optional(found->index);
}

}  // namespace panelside::import
