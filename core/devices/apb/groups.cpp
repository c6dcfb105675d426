#include "core/devices/apb/groups.h"

#include <algorithm>

#include "core/devices/apb/bcd.h"
#include "core/devices/apb/modes.h"

namespace panelside::apb {
namespace {

constexpr int kGroupWords = 4;
constexpr int kGroupStride = 8;
constexpr int kSwitchStride = 256;

struct FieldFacts {
    std::size_t offset;
    std::size_t size;
    ValueType type;
    const char* en;
    const char* zh;
};

const FieldFacts& layoutOf(Field field) {
    static constexpr auto layouts = std::to_array<FieldFacts>({{0, 1, ValueType::Bit, "state", "状态"},
                                                               {1, 1, ValueType::U8, "mode", "模式"},
                                                               {2, 3, ValueType::Date, "date", "日期"},
                                                               {5, 3, ValueType::Time, "time", "时间"}});
    return layouts[static_cast<std::size_t>(field)];
}

int addressOf(GroupId id) {
    return kSwitchStride * id.block + kGroupStride * id.group;
}

modbus::Pdu groupRequest(std::uint8_t function, GroupId id) {
    modbus::Pdu pdu = {function};
    appendWord(pdu, addressOf(id));
    appendWord(pdu, kGroupWords);
    return pdu;
}

}  // namespace

modbus::Pdu readGroupRequest(GroupId id) {
    return groupRequest(kReadGroup, id);
}

modbus::Pdu writeGroupRequest(GroupId id, const GroupBytes& bytes) {
    modbus::Pdu pdu = groupRequest(kWriteGroup, id);
    pdu.push_back(2 * kGroupWords);
    pdu.insert(pdu.end(), bytes.begin(), bytes.end());
    return pdu;
}

std::optional<GroupId> groupAskedBy(const modbus::Pdu& request) {
    const bool isRead = request.size() == 5 && request[0] == kReadGroup;
    const bool isWrite = request.size() == 14 && request[0] == kWriteGroup && request[5] == 2 * kGroupWords;
    if ((!isRead && !isWrite) || wordAt(request, 3) != kGroupWords || request[2] % kGroupStride != 0) {
        return std::nullopt;
    }
    return GroupId{request[1], request[2] / kGroupStride};
}

GroupBytes groupBytesIn(const modbus::Pdu& pdu) {
    GroupBytes bytes{};
    std::copy(pdu.end() - std::ssize(bytes), pdu.end(), bytes.begin());
    return bytes;
}

bool holdsGroup(const GroupBytes& bytes) {
    // The modes that use a date are the same in both codings.
    const auto mode = modeOfByte(bytes[1], kBinary);
    return bytes[1] != 0 && timeFromBcd(ByteView(bytes).subspan(5)) &&
           (!mode || dateSuits(*mode, dateFromBcd(20, ByteView(bytes).subspan(2))));
}

Words fieldRaw(const GroupBytes& bytes, Field field) {
    const auto own = ByteView(bytes).subspan(layoutOf(field).offset, layoutOf(field).size);
    return {own.begin(), own.end()};
}

void putField(GroupBytes& bytes, Field field, WordView raw) {
    for (std::size_t i = 0; i < layoutOf(field).size; ++i) {
        bytes[layoutOf(field).offset + i] = lowByte(raw[i]);
    }
}

Point fieldPoint(const Block& block, int group, Field field) {
    const FieldFacts& layout = layoutOf(field);
    const GroupId id{block.number, group};
    const std::string number = std::to_string(group);
    Point point{
        .name = fieldName(id, field),
        .label = block.labelFor({"Group " + number + " " + layout.en, "第 " + number + " 组" + layout.zh}),
        .group = Text::plain(block.title())};
    point.kind = PointKind::Setting;
    point.writable = true;
    point.where = {.address = addressOf(id), .count = static_cast<int>(layout.size)};
    point.space = kGroupSpace;
    point.type = layout.type;
    if (field == Field::Mode) {
        point.choices = modeChoices();
    }
    return point;
}

std::optional<BlockName> fieldOf(const Point& point) {
    return point.space == kGroupSpace ? parseBlockName(point.name) : std::nullopt;
}

}  // namespace panelside::apb
