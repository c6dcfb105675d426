#include <algorithm>
#include <set>
#include <utility>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/import/text_numbers.h"

namespace panelside::import {
namespace {

/// The "W" of "Watts (W)", or else the whole name.
std::string_view codeOfName(std::string_view name) {
    const auto open = name.rfind('(');
    return open != std::string_view::npos && name.ends_with(')')
               ? name.substr(open + 1, name.size() - open - 2)
               : name;
}

/// The folded "W" of "W_SF" or "W scale factor". Empty for other names.
std::string stemOfExponent(const Entry& entry) {
    const std::string_view code = codeOfName(entry.name);
    const std::string word = foldWord(code);
    // "Transf" is none.
    for (const std::string_view end : {"scalefactor", "exponent", "sf"}) {
        if (word.ends_with(end) && (end != "sf" || code.ends_with("SF") || code.ends_with("_sf"))) {
            return word.substr(0, word.size() - end.size());
        }
    }
    return {};
}

class ExponentLinker {
public:
    explicit ExponentLinker(Inquiry& inquiry) : inquiry_(inquiry), entries_(inquiry.entries) {
        for (std::size_t i = 0; i < entries_.size(); ++i) {
            const Entry& entry = entries_[i];
            // A setting that is called a scale factor multiplies, and is no power of ten.
            const bool isStated = sameName(entry.typeText, "sunssf");
            const std::string stem = stemOfExponent(entry);
            if (isStated || (!stem.empty() && !entry.isWritable() && !entry.isBit() &&
                             (!entry.type || entry.type->type == ValueType::I16))) {
                holders_.emplace(i, stem);
                holderNames_.insert(entry.name);
            }
        }
    }

    void link() {
        readScaleCells();
        if (holders_.empty() || inquiry_.decisions.keepsReleased) {
            return;
        }
        linkByOtherCells();
        if (used_.empty()) {
            linkByNames();
        }
        std::vector<std::size_t> unused;
        for (const auto& [i, stem] : holders_) {
            if (!used_.contains(entries_[i].name) && !entries_[i].fault) {
                unused.push_back(i);
            }
        }
        note(errc::kUnusedExponents, unused, &Entry::name);
    }

private:
    void note(ErrorCode code, const std::vector<std::size_t>& rows, std::string Entry::*value) {
        if (!rows.empty()) {
            const Entry& first = entries_[rows.front()];
            inquiry_.list.notices.push_back({code,
                                             {{"count", rows.size()},
                                              {"line", inquiry_.list.rows[first.row].source.line},
                                              {"value", first.*value}}});
        }
    }

    bool isOpen(std::size_t i) const {
        const Entry& entry = entries_[i];
        return !holders_.contains(i) && entry.exponentName.empty() && !entry.step && !entry.isBit() &&
               (!entry.factor || entry.factor->number == Decimal(1)) &&
               entry.codes.find('=') == std::string::npos &&
               (!entry.type || (isNumeric(entry.type->type) && !isFloat(entry.type->type)));
    }

    void tie(Entry& entry, const std::string& holder) {
        entry.exponentName = holder;
        entry.remarkedStep.reset();
        entry.stepOfLimits.reset();
        used_.insert(holder);
    }

    /// A point's name, "10^W_SF", or "x * pow(10, sf['40076'])". Other words leave the plain counts.
    void readScaleCells() {
        const auto worded = inquiry_.where([](const Entry& entry) { return !entry.exponentName.empty(); });
        std::map<std::string, std::string, NameLess> names;
        for (const Entry& entry : worded.empty() ? std::span<Entry>() : std::span(entries_)) {
            names.insert_or_assign(entry.name, entry.name);
            names.emplace(entry.label, entry.name);
            names.emplace(entry.addressText, entry.name);
        }
        for (const std::size_t i : worded) {
            Entry& entry = entries_[i];
            const std::string text = entry.exponentName;
            if (const auto found = names.find(nameInPower(text));
                found != names.end() && !found->first.empty()) {
                tie(entry, found->second);
            } else if (text.find_first_of("_*/^+(") == std::string::npos ||
                       (text.find(' ') != std::string::npos && numbersIn(text).empty())) {
                entry.unreadScale = std::exchange(entry.exponentName, {});
            }
        }
        if (inquiry_.decisions.of("scale") != "ignore") {
            const auto unread = inquiry_.where([](const Entry& entry) { return !entry.unreadScale.empty(); });
            for (const std::size_t i : unread) {
                leaveAsCounts(entries_[i]);
            }
            note(errc::kUnreadScale, unread, &Entry::unreadScale);
        }
    }

    static std::string nameInPower(const std::string& text) {
        for (const std::string_view power : {"10^", "pow(10,"}) {
            const auto at = text.find(power);
            if (at != std::string::npos && text.find_first_of("+-/") == std::string::npos &&
                text.find_first_of("0123456789") >= at) {
                std::string name =
                    text.substr(text.find('[') == std::string::npos ? at + power.size() : text.find('['));
                std::erase_if(name, [](char c) {
                    return std::string_view("()[]'\"").find(c) != std::string_view::npos;
                });
                return std::string(trimmed(name));
            }
        }
        return text;
    }

    static void leaveAsCounts(Entry& entry) {
        entry.remarkedStep.reset();
        entry.help += (entry.help.empty() ? "" : "\n") +
                      std::string(trimmed(entry.unreadScale + " " + std::exchange(entry.unit, {})));
        if (entry.isWritable() && entry.access->readable) {
            entry.access->writable = false;
        } else if (entry.isWritable()) {
            entry.fault = Error(errc::kRowScale, {{"value", entry.unreadScale}});
        }
    }

    /// A column that names them is the scale, whatever its header.
    void linkByOtherCells() {
        for (std::size_t i = 0; i < entries_.size(); ++i) {
            const std::vector<std::string>& cells = inquiry_.list.rows[entries_[i].row].source.cells;
            const auto named = std::ranges::find_if(
                cells, [&](const std::string& cell) { return holderNames_.contains(cell); });
            if (named != cells.end() && isOpen(i)) {
                tie(entries_[i], *named);
            }
        }
    }

    /// W_SF scales the nearest W above it, and the phases WphA and so on that stand right before it.
    void linkByNames() {
        std::vector<std::size_t> linked;
        std::map<std::string, std::size_t> above;
        for (std::size_t i = 0; i < entries_.size(); ++i) {
            const auto holder = holders_.find(i);
            if (holder == holders_.end()) {
                above[foldWord(codeOfName(entries_[i].name))] = i;
                continue;
            }
            const std::string& stem = holder->second;
            const auto take = [&](std::size_t row) {
                tie(entries_[row], entries_[i].name);
                linked.push_back(row);
            };
            for (std::size_t row = i; !stem.empty() && row-- > 0 && isOpen(row);) {
                const std::string word = foldWord(codeOfName(entries_[row].name));
                if (!word.starts_with(stem) && word.find(stem + "ph") == std::string::npos &&
                    !word.ends_with("ph" + stem)) {
                    break;
                }
                // "WMax_RvrtTms" is a time.
                constexpr std::size_t longestPhase = 8;
                if (word.size() <= stem.size() + longestPhase && meaningAtEnd("not-scaled", word).empty()) {
                    take(row);
                }
            }
            if (const auto same = above.find(stem);
                !stem.empty() && same != above.end() && isOpen(same->second)) {
                take(same->second);
            }
        }
        std::ranges::sort(linked);
        note(errc::kExponentsByName, linked, &Entry::exponentName);
    }

    Inquiry& inquiry_;
    std::vector<Entry>& entries_;
    /// The entries that hold a power of ten, with their stems.
    std::map<std::size_t, std::string> holders_;
    std::set<std::string, NameLess> holderNames_;
    std::set<std::string, NameLess> used_;
};

}  // namespace

void linkExponents(Inquiry& inquiry) {
    ExponentLinker(inquiry).link();
}

}  // namespace panelside::import
