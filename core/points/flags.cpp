#include "core/points/flags.h"

#include <algorithm>

namespace panelside {

std::string flagName(const Point& word, const Flag& flag) {
    return word.name + "." + flag.key;
}

Point flagPoint(const Point& word, const Flag& flag) {
    const Text owner = word.label.empty() ? Text::plain(word.shownName()) : word.label;
    // The word is what a backup keeps and a restore writes.
    const bool isKept = word.kind == PointKind::Setting;
    return {.name = flagName(word, flag),
            .label = {owner.en + ": " + flag.label.en,
                      owner.zh + (owner.zh == owner.en ? ": " : "：") + flag.label.zh},
            .group = word.group,
            .caution = word.caution,
            .kind = isKept ? PointKind::State : word.kind,
            .readable = word.readable,
            // Writing one bit takes reading the others first.
            .writable = word.writable && word.readable && !word.clearsOnRead,
            .where = word.where,
            .alone = word.alone,
            .field = BitField{flag.bit + (word.field ? word.field->shift : 0), 1},
            .type = ValueType::Bit,
            .order = word.order,
            .dependsOn = word.dependsOn,
            .requirement = word.requirement,
            .writeOrder = word.writeOrder,
            .flagOf = word.name,
            .clearsOnRead = word.clearsOnRead,
            .hasFourByteAddresses = word.hasFourByteAddresses};
}

std::vector<Flag> flagsSet(const Point& word, const Value& value) {
    std::vector<Flag> set;
    const auto* number = std::get_if<Decimal>(&value);
    if (number == nullptr) {
        return set;
    }
    const std::uint64_t bits = number->toUnsigned().value_or(number->toInteger().value_or(0));
    std::ranges::copy_if(word.flags, std::back_inserter(set),
                         [&](const Flag& flag) { return (bits >> flag.bit & 1) != 0; });
    return set;
}

}  // namespace panelside
