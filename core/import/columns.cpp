#include "core/import/columns.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/import/vocabulary.h"

namespace panelside::import {
namespace {

/// Folded as by foldWord. Of two columns with one meaning, the one whose word stands earlier wins.
constexpr std::pair<Column, std::string_view> kHeaderWords[] = {
    {Column::Name,
     "name tagname pointname parametername variablename signalname registername tag point parameter variable "
     "signal symbol label item 名称 参数名称 变量名称 信号名称 寄存器名称 点名称 变量名 参数名 点名 名字 参数 变量 标签 "
     "信号 名稱 项目"},
    {Column::Address,
     "address addr modbusaddress registeraddress wireaddress protocoladdress pduaddress startaddress "
     "plcaddress adresse registernumber registerno register reg reference 地址 寄存器地址 modbus地址 通讯地址 "
     "通信地址 起始地址 协议地址 plc地址 位址 寄存器号 寄存器"},
    {Column::Table,
     "table registertable registertype area memoryarea objecttype modbustype 寄存器类型 寄存器区 存储区 数据区 区域 "
     "表 功能区"},
    {Column::Function, "functioncode readfunction fc 功能码"},
    {Column::Type, "datatype type dataformat format valuetype 数据类型 类型 数据格式 格式 資料型別"},
    {Column::Order, "wordorder byteorder endian endianness 字节序 字序 字节顺序 字顺序"},
    {Column::Bit, "bit bitno bitnumber bitindex 位 位号 位地址"},
    {Column::Length,
     "length size registers words count quantity 长度 寄存器数量 寄存器个数 寄存器数 数据长度 字长"},
    {Column::Scale,
     "scale scalefactor scaling factor multiplier resolution coefficient gain 系数 比例系数 倍率 比例 缩放 分辨率 "
     "增益 倍数"},
    {Column::Divisor, "divisor divider divideby 除数"},
    {Column::Decimals, "decimals decimalplaces 小数位 小数位数 小数点位数"},
    {Column::Offset, "offset 偏移量 偏移 偏移地址"},
    {Column::Unit, "unit units uom engineeringunit engineeringunits 单位 單位"},
    {Column::Access,
     "access rw readwrite accesstype accessmode writable writeable permission 读写 读写属性 读写权限 读写类型 "
     "访问权限 权限 属性 访问 可写 讀寫"},
    {Column::Min, "min minimum minvalue lowlimit 最小值 下限"},
    {Column::Max, "max maximum maxvalue highlimit 最大值 上限"},
    {Column::Description,
     "description desc meaning comment comments remark remarks note notes 描述 说明 含义 备注"},
    {Column::Group, "group category section 分组 组 类别 分类"},
};

struct HeaderMatch {
    Column column = Column::Unused;
    std::size_t rank = 0;
};

HeaderMatch matchWord(std::string word) {
    for (const std::string_view base : {"hex", "decimal", "dec", "十六进制", "十进制"}) {
        if (word.size() > base.size() && word.ends_with(base)) {
            word.resize(word.size() - base.size());
        } else if (word.starts_with(base) && (word.ends_with("address") || word.ends_with("地址"))) {
            word.erase(0, base.size());
        }
    }
    for (const auto& [column, words] : kHeaderWords) {
        if (const auto rank = rankAmong(word, words)) {
            return {column, *rank};
        }
    }
    return {};
}

/// "Address (hex)" and "地址/Address" count as "Address".
HeaderMatch matchHeader(std::string_view header) {
    const std::string plain = normalizeTyped(header);
    const auto cut = std::min(plain.find_first_of("([/\n"), plain.size());
    for (const std::string& part : {plain, plain.substr(0, cut), plain.substr(cut)}) {
        if (const HeaderMatch match = matchWord(foldWord(part)); match.column != Column::Unused) {
            return match;
        }
    }
    return {};
}

/// "Type" and "Register type" each head the table in some lists and the data type in others.
Column tableOrType(std::size_t index, std::span<const DelimitedRow> rows, Column byHeader) {
    int lead = 0;
    for (const DelimitedRow& row : rows) {
        lead += (readTable(row.cell(index)) ? 1 : 0) - (readType(row.cell(index)) ? 1 : 0);
    }
    return lead > 0 ? Column::Table : lead < 0 ? Column::Type : byHeader;
}

}  // namespace

std::optional<std::size_t> indexOf(const Columns& columns, Column column) {
    const auto found = std::ranges::find(columns, column);
    return found == columns.end() ? std::nullopt : std::optional(found - columns.begin());
}

std::string_view cellOf(const DelimitedRow& row, const Columns& columns, Column column) {
    const auto index = indexOf(columns, column);
    return index ? row.cell(*index) : std::string_view();
}

Columns detectColumns(const DelimitedRow& header, std::span<const DelimitedRow> rows) {
    constexpr std::size_t sampleRows = 100;
    Columns columns(header.cells.size(), Column::Unused);
    std::vector<std::size_t> ranks(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i) {
        HeaderMatch match = matchHeader(header.cells[i]);
        if (match.column == Column::Table || match.column == Column::Type) {
            match.column = tableOrType(i, rows.first(std::min(rows.size(), sampleRows)), match.column);
        }
        const auto rival = match.column == Column::Unused ? std::nullopt : indexOf(columns, match.column);
        if (!rival || match.rank < ranks[*rival]) {
            columns[rival.value_or(i)] = Column::Unused;
            columns[i] = match.column;
            ranks[i] = match.rank;
        }
    }
    for (const auto& [needed, standIn] :
         {std::pair(Column::Name, Column::Description), std::pair(Column::Address, Column::Offset)}) {
        if (!indexOf(columns, needed)) {
            std::ranges::replace(columns, standIn, needed);
        }
    }
    return columns;
}

}  // namespace panelside::import
