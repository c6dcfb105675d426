#include "core/import/vocabulary.h"

#include <algorithm>

#include "core/base/strings.h"

namespace panelside::import {
namespace {

using modbus::Table;

constexpr std::pair<ValueType, std::string_view> kTypeWords[] = {
    {ValueType::Bit, "bool boolean bit binary digital 布尔 布尔型 位 开关量"},
    {ValueType::U8, "u8 uint8 usint byte 字节"},
    {ValueType::I8, "i8 s8 int8 sint8 sint"},
    {ValueType::U16,
     "u16 uint16 uint word ushort unsigned unsigned16 unsignedint unsignedshort unsignedint16 int16u 16bitunsigned "
     "unsigned16bit bitfield bitfield16 enum enum16 字 无符号整型 无符号整数 16位无符号 无符号16位 16位无符号整数"},
    {ValueType::I16,
     "i16 s16 int16 sint16 int short signed signed16 integer signedint signedshort signedint16 16bitsigned "
     "signed16bit 整型 整数 有符号整型 有符号整数 16位有符号 有符号16位 16位有符号整数"},
    {ValueType::U32,
     "u32 uint32 udint dword ulong unsigned32 unsignedlong unsignedint32 int32u 32bitunsigned unsigned32bit "
     "bitfield32 双字 无符号长整型 32位无符号 无符号32位 32位无符号整数"},
    {ValueType::I32,
     "i32 s32 int32 sint32 dint long signed32 signedlong signedint32 32bitsigned signed32bit 长整型 32位有符号 "
     "有符号32位 32位有符号整数"},
    {ValueType::U64, "u64 uint64 ulint lword qword unsigned64 int64u"},
    {ValueType::I64, "i64 s64 int64 sint64 lint signed64"},
    {ValueType::F32,
     "f32 float32 float real real32 single fp32 ieee754 32bitfloat floatingpoint 浮点 浮点数 浮点型 实数 单精度 "
     "单精度浮点 单精度浮点数 32位浮点 32位浮点数"},
    {ValueType::F64, "f64 float64 double lreal real64 fp64 64bitfloat 双精度 双精度浮点 双精度浮点数"},
    {ValueType::String, "string str ascii char text 字符串"},
};

constexpr std::pair<Table, std::string_view> kTableWords[] = {
    {Table::Coil, "coil coils coilstatus 0x 0xxxx 线圈 线圈寄存器 0区"},
    {Table::DiscreteInput,
     "di discrete discreteinput discreteinputs inputstatus 1x 1xxxx 离散输入 离散量输入 1区"},
    {Table::InputRegister, "ir input inputregister inputregisters inputreg 3x 3xxxx 输入寄存器 3区"},
    {Table::HoldingRegister,
     "hr holding holdingregister holdingregisters holdingreg 4x 4xxxx 保持 保持寄存器 4区"},
};

/// "Little-endian" and "swapped" are left out: vendors mean different things by them.
constexpr std::pair<WordOrder, std::string_view> kOrderWords[] = {
    {WordOrder::ABCD, "abcd ab abcdefgh 1234 big bigendian highwordfirst highfirst mswfirst 大端 高字在前"},
    {WordOrder::CDAB, "cdab ghefcdab 3412 wordswap wordswapped lowwordfirst lowfirst lswfirst 低字在前"},
    {WordOrder::BADC, "badc ba badcfehg 2143"},
    {WordOrder::DCBA, "dcba hgfedcba 4321"},
};

template <typename Meaning, std::size_t Count>
std::optional<Meaning> lookUp(std::string_view word,
                              const std::pair<Meaning, std::string_view> (&table)[Count]) {
    for (const auto& [meaning, words] : table) {
        if (rankAmong(word, words)) {
            return meaning;
        }
    }
    return std::nullopt;
}

}  // namespace

std::string foldWord(std::string_view text) {
    std::string word = lowerCase(normalizeTyped(text));
    std::erase_if(word,
                  [](unsigned char c) { return c < 0x80 && (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
    return word;
}

std::optional<std::size_t> rankAmong(std::string_view word, std::string_view words) {
    for (auto at = words.find(word); !word.empty() && at != std::string_view::npos;
         at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
            return at;
        }
    }
    return std::nullopt;
}

bool isBlankCell(std::string_view cell) {
    return cell.empty() || rankAmong(lowerCase(cell), "- -- --- – — / n/a none 无");
}

std::optional<TypeWord> readType(std::string_view cell) {
    const std::string word = foldWord(cell);
    constexpr std::size_t longestWord = 40;
    // The longest start that is a type, provided that the rest is an order or a length.
    for (std::size_t size = std::min(word.size(), longestWord); size > 0; --size) {
        const auto type = lookUp(word.substr(0, size), kTypeWords);
        if (!type) {
            continue;
        }
        const std::string rest = word.substr(size);
        if (rest.empty() || rest == "t") {
            return TypeWord{*type};
        }
        if (*type == ValueType::String) {
            const auto characters = parseInteger(rest, 1, std::int64_t{2} * modbus::kMaxReadRegisters);
            return characters ? std::optional(TypeWord{*type, std::nullopt, *characters}) : std::nullopt;
        }
        const auto order = readOrder(rest);
        return order ? std::optional(TypeWord{*type, order}) : std::nullopt;
    }
    return std::nullopt;
}

std::optional<Table> readTable(std::string_view cell) {
    return lookUp(foldWord(cell), kTableWords);
}

std::optional<Table> readFunction(std::string_view cell) {
    const std::string plain = normalizeTyped(cell);
    std::string word = foldWord(plain.substr(0, plain.find_first_of("/,;")));
    for (const std::string_view prefix : {"fc", "0x", "0"}) {
        word.erase(0, word.starts_with(prefix) ? prefix.size() : 0);
    }
    word.resize(word.size() - (word.ends_with('h') ? 1 : 0));
    constexpr std::pair<Table, std::string_view> codes[] = {{Table::Coil, "1 5 15 f"},
                                                            {Table::DiscreteInput, "2"},
                                                            {Table::InputRegister, "4"},
                                                            {Table::HoldingRegister, "3 6 10 16"}};
    return lookUp(word, codes);
}

std::optional<WordOrder> readOrder(std::string_view cell) {
    return lookUp(foldWord(cell), kOrderWords);
}

std::optional<AccessWord> readAccess(std::string_view cell, std::string_view header) {
    const std::string word = foldWord(cell);
    const bool asksWritable = rankAmong(foldWord(header), "writable writeable 可写").has_value();
    if (isBlankCell(cell) || rankAmong(word, "r ro read readonly 只读 读 可读 唯讀") ||
        (asksWritable && rankAmong(word, "no n false 0 否"))) {
        return AccessWord{};
    }
    if (rankAmong(word, "rw wr readwrite readandwrite 读写 可读写 可读可写 讀寫") ||
        (asksWritable && rankAmong(word, "yes y true 1 x 是"))) {
        return AccessWord{.writable = true};
    }
    if (rankAmong(word, "w wo write writeonly 只写 写")) {
        return AccessWord{.readable = false, .writable = true};
    }
    return std::nullopt;
}

}  // namespace panelside::import
