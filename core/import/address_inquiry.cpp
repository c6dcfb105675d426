#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

using Styles = std::vector<AddressStyle>;

class AddressInquiry {
public:
    explicit AddressInquiry(Inquiry& inquiry)
        : inquiry_(inquiry),
          entries_(inquiry.entries),
          numbered_(inquiry.where([](const Entry& entry) { return entry.number.has_value(); })) {}

    void run() {
        if (numbered_.empty()) {
            return;
        }
        const auto proven = provenStyle();
        const Styles styles = proven ? Styles{*proven} : likelyStyles();
        Question question{"addresses",
                          {errc::kAskAddresses, {{"value", entries_[numbered_.front()].addressText}}}};
        const std::vector<AssumedTable> tables =
            isSunSpec() ? std::vector{AssumedTable::Holding} : likelyTables(inquiry_, proven.has_value());
        for (const AssumedTable table : tables) {
            for (const AddressStyle style : styles) {
                const bool isReference = Addressing{style}.isReference();
                if (!isReference || table == tables.front()) {
                    question.options.push_back(
                        optionFor({style, isReference ? AssumedTable::Holding : table}));
                }
            }
        }
        if (question.options.size() == 1) {
            inquiry_.settle("addresses", question.options.front().value);
            if (proven && lacksTables() && !Addressing{*proven}.isReference()) {
                if (!isSunSpec() && mayAllBeInputs(inquiry_)) {
                    question.options.push_back(optionFor({*proven, AssumedTable::Input}));
                }
                inquiry_.tableQuestion.emplace(std::move(question), edges());
            }
        } else {
            inquiry_.ask(std::move(question), edges());
        }
        inquiry_.list.addressing = *Addressing::parse(inquiry_.decisions.of("addresses"));
        askStart();
    }

private:
    template <typename Test>
    bool any(Test test) const {
        return std::ranges::any_of(numbered_, [&](std::size_t i) { return test(entries_[i]); });
    }
    template <typename Test>
    bool nearlyAll(Test test, std::size_t percent = 90) const {
        const std::size_t count =
            std::ranges::count_if(numbered_, [&](std::size_t i) { return test(entries_[i]); });
        return 100 * count >= percent * numbered_.size();
    }

    bool lacksTables() const {
        return any([](const Entry& entry) { return !entry.table; });
    }
    bool isSunSpec() const {
        return any([](const Entry& entry) {
            return sameName(entry.typeText, "sunssf") || entry.name == "SID" || entry.name == "Mn" ||
                   lowerCase(entry.name + entry.help).find("sunspec") != std::string::npos;
        });
    }

    /// Whether the entry is a valid point in that style.
    static bool fits(const Entry& entry, AddressStyle style) {
        const auto place = readAddress(entry.address.first, style, entry.isBit());
        if (!place || !place->table) {
            return place &&
                   (style != AddressStyle::Alias ||
                    entry.table.value_or(modbus::Table::HoldingRegister) == modbus::Table::HoldingRegister);
        }
        const bool inBits = modbus::holdsBits(*place->table);
        const bool isInput =
            place->table == modbus::Table::InputRegister || place->table == modbus::Table::DiscreteInput;
        const bool isWide = entry.type && entry.type->type > ValueType::U8;
        return entry.table ? entry.table == place->table
                           : !(inBits && isWide) && !(isInput && entry.isWritable());
    }
    bool allFit(AddressStyle style, std::size_t percent = 90) const {
        return nearlyAll([&](const Entry& entry) { return fits(entry, style); }, percent);
    }

    std::optional<AddressStyle> provenStyle() {
        using enum AddressStyle;
        const bool hasSecond = any([](const Entry& entry) { return !entry.secondAddress.first.empty(); });
        if (const auto style = hasSecond ? styleBySecondAddress(inquiry_) : std::nullopt) {
            return style;
        }
        askWhichAddressColumn(inquiry_);
        const std::string_view stated =
            meaningWithin("header-part", foldWord(inquiry_.header(Column::Address)));
        if (countsInHex(inquiry_)) {
            return WireHex;
        }
        if (stated == "wire" && allFit(Wire) &&
            !(inquiry_.decisions.keepsReleased && releasedStyle() == Modicon)) {
            return Wire;
        }
        const bool isMarked = any([](const Entry& entry) {
            const std::string& text = entry.address.first;
            return *entry.number > 0x10000 ||
                   (text.size() == 5 && text.starts_with('0') && isAllDigits(text));
        });
        if (allFit(Modicon, 75) && (isMarked || stated == "modicon" || startsAtTheFirstReference()) &&
            !(inquiry_.decisions.keepsReleased && releasedStyle() == Wire && allFit(Wire, 100) &&
              stated != "modicon")) {
            return allFit(ModiconFromZero) && any(isReferenceToZero) ? ModiconFromZero : Modicon;
        }
        if (stated == "from-1" && !allFit(Modicon)) {
            return FromOne;
        }
        // Some rows in hexadecimal prove nothing for others that look like references.
        if (any([](const Entry& entry) {
                return isAllDigits(entry.address.first) && *entry.number > 30'000;
            }) &&
            any([](const Entry& entry) { return entry.address.isMarkedHex(); })) {
            return std::nullopt;
        }
        const bool hasZero = any([](const Entry& entry) { return entry.number == 0; });
        // A few makers count even hexadecimal addresses from 1, and start there.
        const bool isHex = nearlyAll([](const Entry& entry) { return entry.address.isMarkedHex(); }, 50) &&
                           (hasZero || !any([](const Entry& entry) { return entry.number <= 2; }));
        return (hasZero && !mayBeHex() && !allFit(ModiconFromZero)) || isHex ? std::optional(Wire)
                                                                             : std::nullopt;
    }

    static bool isReferenceToZero(const Entry& entry) {
        const int number = entry.number.value_or(0);
        return number == 30'000 || number == 40'000 || number == 300'000 || number == 400'000;
    }

    /// Makers whose wire addresses start at 30000 spread them over thousands. SunSpec's 40001 is wire 40000.
    bool startsAtTheFirstReference() const {
        return any([](const Entry& entry) { return entry.number == 40'001; }) && !any(isReferenceToZero) &&
               !any([](const Entry& entry) { return *entry.number % 10'000 >= 1000; }) && !isSunSpec();
    }

    /// "0009" followed by "0010" counts in tens.
    bool mayBeHex() const {
        return nearlyAll([](const Entry& entry) { return entry.address.first.size() == 4; }, 100) &&
               any([](const Entry& entry) {
                   return entry.address.first.starts_with('0') && *entry.number >= 10;
               }) &&
               !any([](const Entry& entry) {
                   return entry.room && *entry.room <= 2 && *entry.number % 10 + *entry.room >= 10;
               });
    }

    AddressStyle releasedStyle() const {
        const bool hasTable = inquiry_.hasColumn(Column::Table) || inquiry_.hasColumn(Column::Function);
        const bool hasReference = any([](const Entry& entry) {
            return readAddress(entry.address.first, AddressStyle::Modicon, false).has_value();
        });
        const bool areAllCoils =
            !any([](const Entry& entry) { return !entry.type || !entry.isBit() || entry.number == 0; });
        return !hasTable && (hasReference || areAllCoils) ? AddressStyle::Modicon : AddressStyle::Wire;
    }

    Styles likelyStyles() const {
        using enum AddressStyle;
        const bool hasHigh = any([](const Entry& entry) { return *entry.number >= 10'000; });
        const bool startsLow =
            any([](const Entry& entry) { return *entry.number >= 10'000 && *entry.number % 10'000 <= 100; });
        Styles styles = {Wire, FromOne};
        if (meaningWithin("header-part", inquiry_.layout.remarks) == "from-1" ||
            (isSunSpec() && hasHigh && !any(isReferenceToZero))) {
            styles = {FromOne, Wire};
        }
        if (mayBeHex()) {
            styles.push_back(WireHex);
        }
        if (hasHigh) {
            // Makers whose wire addresses are high start their blocks at round numbers.
            const bool startsRound = any([](const Entry& entry) {
                                         return *entry.number >= 10'000 &&
                                                (*entry.number % 500 == 0 || *entry.number % 0x1000 == 0);
                                     }) &&
                                     !any([](const Entry& entry) { return *entry.number % 10'000 == 1; });
            const bool isLikely = (startsLow || lacksTables()) && !isSunSpec() && !startsRound;
            const Styles references =
                any(isReferenceToZero) ? Styles{ModiconFromZero} : Styles{Modicon, ModiconFromZero};
            styles.insert(styles.end(), references.begin() + 1, references.end());
            styles.insert(isLikely && references.size() > 1 ? styles.begin() : styles.end(),
                          references.front());
            if (!allFit(Modicon) && !any([](const Entry& entry) { return *entry.number <= 40'000; })) {
                styles.push_back(Alias);
            }
        }
        std::erase_if(styles, [&](AddressStyle style) {
            return !allFit(style, 75) ||
                   (style == FromOne && any([](const Entry& entry) { return entry.number == 0; }));
        });
        std::stable_partition(styles.begin(), styles.end(),
                              [&](AddressStyle style) { return allFit(style, 100); });
        if (inquiry_.decisions.keepsReleased && allFit(releasedStyle(), 100)) {
            std::erase(styles, releasedStyle());
            styles.insert(styles.begin(), releasedStyle());
        }
        return styles.empty() ? Styles{Wire} : styles;
    }

    Option optionFor(const Addressing& addressing) const {
        constexpr ErrorCode styles[] = {errc::kOptionWire,
                                        errc::kOptionHex,
                                        errc::kOptionFromOne,
                                        errc::kOptionReferences,
                                        errc::kOptionReferencesFromZero,
                                        errc::kOptionAlias};
        constexpr ErrorCode tables[] = {errc::kOptionHolding, errc::kOptionInput, errc::kOptionByAccess,
                                        errc::kOptionCoils, errc::kOptionByDigit};
        const Error style(styles[static_cast<int>(addressing.style)]);
        const bool namesTable = lacksTables() && !addressing.isReference();
        return {addressing.name(),
                namesTable ? Error(tables[static_cast<int>(addressing.table)]).because(style) : style};
    }

    /// The rows at the ends of runs, since a device refuses those when they are counted wrongly.
    std::vector<std::size_t> edges() const {
        constexpr std::size_t mostEdges = 6;
        std::vector<std::size_t> readable;
        std::ranges::copy_if(numbered_, std::back_inserter(readable), [&](std::size_t i) {
            return !entries_[i].access || entries_[i].access->readable;
        });
        if (readable.size() < 2) {
            return numbered_;
        }
        std::vector<std::size_t> found = {readable.front(), readable.back()};
        for (std::size_t i = 0; i + 2 < readable.size() && found.size() < mostEdges; ++i) {
            if (entries_[readable[i]].room.value_or(5) > 4) {
                found.push_back(readable[i + 1]);
            }
        }
        return found;
    }

    /// A SunSpec model counts from its own start, which differs from device to device.
    void askStart() {
        if (!isSunSpec() || any([](const Entry& entry) { return *entry.number >= 10'000; }) ||
            foldWord(inquiry_.header(Column::Address)).find("offset") == std::string::npos ||
            inquiry_.decisions.keepsReleased) {
            return;
        }
        Question question{"start", {errc::kAskStart}};
        const bool isFirstModel = any([](const Entry& entry) { return entry.name == "Mn"; });
        for (const int start :
             isFirstModel ? std::vector{40'002, 50'002, 2, 0} : std::vector{40'070, 40'069, 50'070, 70, 0}) {
            question.options.push_back({std::to_string(start), {errc::kOptionStart, {{"value", start}}}});
        }
        inquiry_.ask(std::move(question), {numbered_.front(), numbered_.back()});
    }

    Inquiry& inquiry_;
    const std::vector<Entry>& entries_;
    std::vector<std::size_t> numbered_;
};

}  // namespace

void inquireAddresses(Inquiry& inquiry) {
    completeCoilReferences(inquiry.entries);
    AddressInquiry(inquiry).run();
}

}  // namespace panelside::import
