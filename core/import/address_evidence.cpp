#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

template <typename Test>
std::size_t countNumbered(const Inquiry& inquiry, Test test) {
    return inquiry.where([&](const Entry& entry) { return entry.number && test(entry); }).size();
}

template <typename Test>
bool holdsForAny(const Inquiry& inquiry, Test test) {
    return countNumbered(inquiry, test) > 0;
}

template <typename Test>
bool holdsForMost(const Inquiry& inquiry, std::size_t percent, Test test) {
    return 100 * countNumbered(inquiry, test) >=
           percent * countNumbered(inquiry, [](const Entry&) { return true; });
}

}  // namespace

void refusePlcAddresses(Inquiry& inquiry) {
    const auto lettered = inquiry.where([](const Entry& entry) {
        const std::string& text = entry.address.first;
        const auto digits = text.find_first_of("0123456789");
        return digits > 0 && digits <= 3 && isAllDigits(text.substr(digits));
    });
    std::set<std::size_t> lengths;
    std::size_t notHex = 0;
    for (const std::size_t i : lettered) {
        const AddressCell& address = inquiry.entries[i].address;
        lengths.insert(address.first.size());
        notHex += looksLikeBareHex(address.first) || address.isMarkedHex() ? 0 : 1;
    }
    const bool areAll = lettered.size() == inquiry.entries.size();
    if ((notHex > (areAll ? 0 : 2) || (areAll && lengths.size() > 1)) &&
        !isHexHeader(inquiry.header(Column::Address)) && inquiry.decisions.of("addresses") != "hex") {
        for (const std::size_t i : lettered) {
            Entry& entry = inquiry.entries[i];
            entry.fault = Error(errc::kRowAddress, {{"value", entry.addressText}});
            entry.address = {};
        }
    }
}

void completeCoilReferences(std::vector<Entry>& entries) {
    const auto any = [&](auto test) { return std::ranges::any_of(entries, test, &Entry::address); };
    const bool hasMarks = any(
        [](const AddressCell& cell) { return cell.first.starts_with("3x") || cell.first.starts_with("4x"); });
    const bool hasSixDigits = any([](const AddressCell& cell) { return cell.number(false) > 100'000; });
    for (Entry& entry : entries) {
        std::string& text = entry.address.first;
        const bool mayBeCoil =
            entry.table ? entry.table == modbus::Table::Coil : entry.typeText.empty() && text.size() < 5;
        const bool isMarked = (hasMarks || hasSixDigits) && text.starts_with("0x");
        const auto number = parseInteger(text.substr(isMarked ? 2 : 0), 1, 0x10000);
        if (number && (isMarked || (hasSixDigits && mayBeCoil))) {
            text = zeroPadded(*number, 6);
        }
    }
}

bool isHexHeader(const std::string& header) {
    return !meaningWithin("hex-header", foldWord(header)).empty();
}

bool countsInHex(const Inquiry& inquiry) {
    if (const auto given = Addressing::parse(inquiry.decisions.of("addresses"))) {
        if (given->style == AddressStyle::WireHex || given->isReference()) {
            return given->style == AddressStyle::WireHex;
        }
    }
    std::size_t lettered = 0;
    bool allHaveFourDigits = true;
    for (const Entry& entry : inquiry.entries) {
        const std::string& text = entry.address.first;
        lettered += looksLikeBareHex(text) ? 1 : 0;
        allHaveFourDigits = allHaveFourDigits && (!isAllDigits(text) || text.size() == 4);
    }
    const std::string header = foldWord(inquiry.header(Column::Address));
    // "Address dec (hex)" holds both, the decimal one first.
    const bool saysHex = isHexHeader(header) && (header.find("dec") == std::string::npos ||
                                                 header.find("hexadec") != std::string::npos);
    return saysHex || (lettered > 0 && allHaveFourDigits) ||
           (lettered > 1 && 10 * lettered > inquiry.entries.size());
}

std::optional<AddressStyle> styleBySecondAddress(Inquiry& inquiry) {
    const std::string header = inquiry.header(Column::SecondAddress);
    const bool isHex = isHexHeader(header) || holdsForAny(inquiry, [](const Entry& entry) {
                           return looksLikeBareHex(entry.secondAddress.first);
                       });
    // Some of a list's tables may lack the column.
    const bool isPartly = inquiry.layout.blocks.size() > 1;
    const auto agree = [&](AddressStyle first, AddressStyle second) {
        return holdsForMost(inquiry, 90, [&](const Entry& entry) {
            if (isPartly && entry.secondAddress.first.empty()) {
                return first == AddressStyle::Modicon &&
                       readAddress(entry.address.first, first, entry.isBit());
            }
            const auto a = readAddress(entry.address.first, first, entry.isBit());
            const auto b = readAddress(entry.secondAddress.first, second, entry.isBit());
            return a && b && a->address == b->address;
        });
    };
    using enum AddressStyle;
    const AddressStyle wire = countsInHex(inquiry) ? WireHex : Wire;
    const AddressStyle secondWire = isHex ? WireHex : Wire;
    for (const AddressStyle style : {wire, FromOne}) {
        if (agree(style, Modicon) && !agree(style, secondWire)) {
            for (Entry& entry : inquiry.entries) {
                const auto place = readAddress(entry.secondAddress.first, Modicon, entry.isBit());
                entry.table = entry.table || !place ? entry.table : place->table;
            }
            // "1" beside "40001" may count from 1; beside "40000" nothing is shown.
            return style;
        }
    }
    for (const AddressStyle style : {Modicon, FromOne, ModiconFromZero}) {
        if (agree(style, secondWire)) {
            return style;
        }
    }
    const bool secondIsHex =
        isHex || holdsForAny(inquiry, [](const Entry& entry) { return entry.secondAddress.isMarkedHex(); });
    return agree(wire, FromOne) || (secondIsHex && agree(wire, secondWire)) ? std::optional(wire)
                                                                            : std::nullopt;
}

void askWhichAddressColumn(Inquiry& inquiry) {
    const auto numbered = inquiry.where([](const Entry& entry) { return entry.number.has_value(); });
    const auto secondOf = [&](std::size_t n) { return inquiry.entries[numbered[n]].secondAddress.first; };
    const bool countsRows = numbered.size() > 1 && secondOf(0) == "1" && secondOf(1) == "2";
    const auto differs = [](const Entry& entry) {
        const auto other = entry.secondAddress.number(false);
        return other && other != entry.number && entry.secondAddress.number(true) != entry.number;
    };
    if (!inquiry.decisions.keepsReleased && inquiry.hasColumn(Column::SecondAddress) && !numbered.empty() &&
        !countsRows && foldWord(inquiry.header(Column::Address)).find("modbus") == std::string::npos &&
        holdsForMost(inquiry, 75, differs)) {
        confirmAddressColumn(inquiry, inquiry.entries[numbered.front()]);
    }
}

void confirmAddressColumn(Inquiry& inquiry, const Entry& first) {
    const std::size_t number = *indexOf(inquiry.layout.blocks.front().reading.columns, Column::Address) + 1;
    inquiry.ask({"column." + std::to_string(number),
                 {errc::kAskColumn, {{"column", number}, {"value", first.addressText}}},
                 {{"address", {errc::kOptionAddressColumn}}, {"unused", {errc::kOptionOtherColumn}}}},
                {});
}

}  // namespace panelside::import
