#include <bit>
#include <charconv>

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
#include "core/import/row_cells.h"

namespace panelside::import {
namespace {

/// "BIT07", "BOOL (bit 7)"
std::optional<BitField> bitOfType(std::string_view type) {
    if (const auto open = type.find('('); open != std::string_view::npos && type.ends_with(')')) {
        type = type.substr(open + 1, type.size() - open - 2);
    }
    const auto field =
        type.size() > 3 && sameName(type.substr(0, 3), "bit") ? readBitField(type) : std::nullopt;
    return field && field->width == 1 && field->shift < 16 ? field : std::nullopt;
}

/// "2", "2 words".
std::optional<int> leadingCount(std::string_view cell) {
    const std::string text = normalizeTyped(cell);
    const auto count = parseInteger(text.substr(0, text.find_first_not_of("0123456789")), 1, 2000);
    return count ? std::optional(static_cast<int>(*count)) : std::nullopt;
}

/// "UINT16[4]", "ARRAY[0..3] OF INT". The number in "CHAR[8]" or "INT[16]" is the type's own size.
void readArray(Entry& entry) {
    const std::string text = lowerCase(entry.typeText);
    const auto open = text.find('[');
    const auto close = text.find(']', open);
    if (close == std::string::npos) {
        return;
    }
    const bool isIec = text.starts_with("array") && text.find("of", close) != std::string::npos;
    const auto type = readType(isIec ? text.substr(text.find("of", close) + 2) : text.substr(0, open));
    const std::string inside = text.substr(open + 1, close - open - 1);
    const auto dots = inside.find("..");
    const auto first =
        dots == std::string::npos ? 1 : parseInteger(trimmed(inside.substr(0, dots)), 0, 1).value_or(-1);
    const auto last = parseInteger(trimmed(inside.substr(dots == std::string::npos ? 0 : dots + 2)), 1, 999);
    const bool isWidth = entry.type && type && type->type != ValueType::U8;
    if (type && isNumeric(type->type) && first >= 0 && last && !isWidth &&
        (isIec || dots == std::string::npos)) {
        entry.type = TypeWord{type->type};
        entry.arraySize = static_cast<int>(*last - first + 1);
    }
}

/// An order beside the type. "uint32le", "float swapped" and "Inverse float" leave it to a question.
void readOrderWord(Entry& entry) {
    const std::string folded = foldWord(entry.typeText);
    constexpr std::size_t longestPhrase = 60;
    const auto take = [&](const std::string& type, const std::string& order) {
        entry.type = readType(type);
        if (entry.type && !entry.order && entry.orderWord.empty()) {
            entry.order = readOrder(order);
            entry.orderWord = entry.order ? "" : order;
        }
    };
    for (std::size_t cut = 1; !entry.type && cut < std::min(folded.size(), longestPhrase); ++cut) {
        const std::string head = folded.substr(0, cut);
        const std::string tail = folded.substr(cut);
        const auto before = meaningOf("open-order", head);
        const auto after = meaningOf("open-order", tail);
        if (after ? after->meaning != "last" || entry.typeText.ends_with("_R")
                  : readOrder(tail).has_value()) {
            take(head, tail);
        } else if (before && before->meaning != "last") {
            take(tail, head);
        }
    }
}

/// "4bit" is that many bits from the row's bit on.
void sizeField(Entry& entry, bool keepsReleased) {
    const std::string word = foldWord(entry.typeText);
    const auto digits = std::min(word.find_first_not_of("0123456789"), word.size());
    const bool countsBits = word.substr(digits) == "bit" || word.substr(digits) == "bits";
    const auto bits = countsBits ? parseInteger(word.substr(0, digits), 2, 15) : std::nullopt;
    if (bits && !entry.type && entry.field.value_or(BitField()).width == 1) {
        entry.field = BitField{entry.field ? entry.field->shift : 0, static_cast<int>(*bits)};
        entry.type = TypeWord{ValueType::U16};
    }
    // "Bit4-7" in place of a unit.
    const auto named = sameName(entry.unit.substr(0, 3), "bit") ? readBitField(entry.unit) : std::nullopt;
    if (named && !keepsReleased) {
        entry.field = entry.field ? entry.field : named;
        entry.unit.clear();
    }
}

/// "0xFF00", "255".
std::optional<std::uint32_t> maskIn(std::string_view cell) {
    const bool isHex = sameName(cell.substr(0, 2), "0x");
    const std::string_view digits = cell.substr(isHex ? 2 : 0);
    std::uint32_t mask = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), mask, isHex ? 16 : 10);
    return error == std::errc() && end == digits.data() + digits.size() ? std::optional(mask) : std::nullopt;
}

bool looksLikeMask(std::string_view cell) {
    return cell.size() >= 6 && sameName(cell.substr(0, 2), "0x");
}

/// Nothing unless its bits lie side by side.
std::optional<BitField> fieldOfMask(std::uint32_t mask) {
    const int width = std::popcount(mask);
    const int shift = std::countr_zero(mask);
    return width + shift + std::countl_zero(mask) == 32 ? std::optional(BitField{shift, width})
                                                        : std::nullopt;
}

}  // namespace

std::optional<BitField> readBitField(std::string_view cell) {
    if (looksLikeMask(cell)) {
        return fieldOfMask(maskIn(cell).value_or(0));
    }
    std::string text = lowerCase(normalizeTyped(cell));
    std::erase_if(text, [](char c) { return c == 'b' || c == 'i' || c == 't' || c == 's' || c == ' '; });
    text.erase(0, text.starts_with('.') ? 1 : 0);
    const auto dash = text.find_first_of("-~:.");
    const auto from = parseInteger(text.substr(0, dash), 0, 63);
    const auto to =
        dash == std::string::npos ? from : parseInteger(text.substr(text.find_last_of("-~:.") + 1), 0, 63);
    if (!from || !to) {
        return std::nullopt;
    }
    return BitField{static_cast<int>(std::min(*from, *to)), static_cast<int>(std::abs(*to - *from)) + 1};
}

void RowCells::readSize(Entry& entry, bool keepsReleased) const {
    const RowCells& cell = *this;
    entry.typeText = typeable(cell[Column::Type]);
    entry.type = readType(entry.typeText);
    if (bitOfType(entry.typeText)) {
        entry.type = TypeWord{ValueType::Bit};
        entry.field = bitOfType(entry.typeText);
    }
    entry.length = leadingCount(cell[Column::Length]);
    entry.order = entry.type ? entry.type->order : std::nullopt;
    if (!cell[Column::Order].empty()) {
        entry.order = readOrder(cell[Column::Order]);
        entry.orderWord = entry.order ? "" : typeable(cell[Column::Order]);
    }
    if (!entry.type) {
        readOrderWord(entry);
    }
    if (!keepsReleased) {
        readArray(entry);
    }
    if (entry.typeText.empty() && !keepsReleased &&
        foldWord(entry.name + entry.help).find("ieee754") != std::string::npos) {
        entry.type = TypeWord{ValueType::F32};
        entry.typeText = "IEEE 754";
    }
}

Status RowCells::readField(Entry& entry) const {
    // After a number's address, ".0" is only a spreadsheet's way to show it.
    if (!entry.address.bit.empty() && (entry.address.bit != "0" || entry.isBit())) {
        entry.field = readBitField(entry.address.bit);
        return entry.field ? Status() : fail(bad(errc::kRowBit, Column::Address));
    }
    const std::string_view cell = (*this)[Column::Bit];
    if (cell.empty()) {
        return {};
    }
    // "High byte" makes a field only where another row shares the register, as in any other text.
    if (meaningOf("byte-part", foldWord(cell))) {
        entry.help += entry.help.empty() ? "" : "\n";
        entry.help += cell;
        return {};
    }
    const bool isMask = looksLikeMask(cell) || meaningOf("mask-header", foldWord(block_.header(Column::Bit)));
    const auto mask = isMask ? maskIn(cell) : std::nullopt;
    const bool isWide = entry.type && registerCount(entry.type->type) > 1;
    if (mask && (*mask == 0U || *mask == 0xFFFFFFFFU || (*mask == 0xFFFFU && !isWide))) {
        return {};
    }
    entry.field = mask ? fieldOfMask(*mask) : readBitField(cell);
    if (mask && std::has_single_bit(*mask) && !isWide) {
        entry.type = TypeWord{ValueType::Bit};
    }
    return entry.field ? Status() : fail(bad(errc::kRowBit, Column::Bit));
}

void RowCells::readBits(Entry& entry, bool keepsReleased) const {
    sizeField(entry, keepsReleased);
    // "Bit3" in place of a length, or under a header of its own, is that bit whatever the register's type.
    for (const Column column : {Column::Length, Column::Bit}) {
        const auto field =
            sameName((*this)[column].substr(0, 3), "bit") ? readBitField((*this)[column]) : std::nullopt;
        if (field && !keepsReleased && (!entry.type || entry.type->type <= ValueType::I16)) {
            entry.field = field;
            entry.type = TypeWord{field->width == 1 ? ValueType::Bit : ValueType::U16};
        }
    }
}

}  // namespace panelside::import
