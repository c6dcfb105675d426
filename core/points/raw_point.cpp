#include "core/points/raw_point.h"

#include "core/base/strings.h"
#include "core/points/errors.h"

namespace panelside {

bool isRawName(std::string_view name) {
    const auto colon = name.find(':');
    return colon != std::string_view::npos && parseTable(name.substr(0, colon));
}

Point makeRawPoint(modbus::Table table, int address, ValueType type, WordOrder order) {
    Point point;
    point.name = std::string(tableName(table)) + ":" + std::to_string(address);
    point.type = ValueType::Bit;
    if (!modbus::holdsBits(table)) {
        point.type = type;
        point.order = order;
        if (type != ValueType::U16 || order != WordOrder::ABCD) {
            point.name += ":" + std::string(typeName(type));
        }
        if (order != WordOrder::ABCD) {
            point.name += ":" + std::string(orderName(order));
        }
    }
    point.where = {table, address, registerCount(point.type)};
    point.writable = table == modbus::Table::Coil || table == modbus::Table::HoldingRegister;
    point.kind = point.writable ? PointKind::State : PointKind::Measurement;
    point.siteDefined = point.writable;
    point.isRaw = true;
    return point;
}

Result<Point> parseRawPoint(std::string_view name) {
    const auto bad = [&] { return fail(errc::kBadRawPoint, {{"point", name}}); };
    const auto parts = split(name, ':');
    const auto table = parseTable(parts[0]);
    if (!table || parts.size() < 2 || parts.size() > (modbus::holdsBits(*table) ? 2U : 4U)) {
        return bad();
    }
    const auto address = parseInteger(parts[1], 0, 0xFFFF);
    const auto type = parts.size() > 2 ? parseType(parts[2]) : ValueType::U16;
    const auto order = parts.size() > 3 ? parseOrder(parts[3]) : WordOrder::ABCD;
    if (!address || !order || !type || *type < ValueType::U16 || *type > ValueType::F64) {
        return bad();
    }
    Point point = makeRawPoint(*table, static_cast<int>(*address), *type, *order);
    if (point.where.end() > 0x10000) {
        return bad();
    }
    return point;
}

}  // namespace panelside
