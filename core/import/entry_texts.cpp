#include "core/import/entry_texts.h"

#include <utility>

#include "core/import/cell_meanings.h"

namespace panelside::import {
namespace {

/// Too long a text is cut at a word, and stays whole as the description.
void shorten(std::string& text, std::string& help) {
    constexpr std::size_t longestName = 80;
    if (const auto cut = text.rfind(' ', longestName);
        text.size() > longestName && cut != std::string::npos) {
        help = help.empty() ? text : help;
        text = typeable(text.substr(0, cut));
    }
}

void labelAndShorten(Entry& entry, bool namesAreCodes) {
    const bool isCode =
        namesAreCodes || !hasLetters(entry.name) ||
        (entry.name.find(' ') == std::string::npos && entry.name.find('_') != std::string::npos);
    // A description says what a code such as "HREG_T_OP1" is.
    const std::string line = entry.help.substr(0, entry.help.find('\n'));
    if (isCode && entry.label.empty() && line != entry.name && line.find('=') == std::string::npos &&
        choicesIn(line).empty()) {
        entry.label = typeable(line);
    }
    shorten(entry.name, entry.help);
    shorten(entry.label, entry.help);
}

}  // namespace

void completeTexts(Entry& entry, std::string_view description, const Block& block, bool keepsReleased) {
    if (entry.name.empty()) {
        entry.name = std::exchange(entry.label, {});
    }
    // A row without a type among typed ones, or with "(32 bit data)", may be the rest of a wide value.
    const bool isValue =
        entry.type || (!block.has(Column::Type) && !keepsReleased && !typeInRemark(description));
    if (entry.name.empty() && isValue && choicesIn(description).empty()) {
        entry.name = typeable(description);
    }
    if (!keepsReleased) {
        labelAndShorten(entry, block.reading.namesAreCodes);
    }
}

}  // namespace panelside::import
