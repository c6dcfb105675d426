#include "core/devices/apb/apb_driver.h"

#include "core/changes/errors.h"
#include "core/changes/open_questions.h"
#include "core/devices/apb/address_rules.h"
#include "core/devices/apb/errors.h"
#include "core/devices/apb/modes.h"

namespace panelside::apb {
namespace {

std::optional<GroupId> groupOf(const Step& step) {
    const auto field = fieldOf(*step.point);
    return field ? std::optional(field->groupId()) : std::nullopt;
}

/// The group as it is now with the steps' fields put in, so that the others go back byte for byte.
Result<GroupBytes> changedGroup(Bus& bus, GroupId id, std::span<const Step> steps) {
    return readGroup(bus, id).and_then([&](GroupBytes bytes) -> Result<GroupBytes> {
        for (const Step& step : steps) {
            const auto field = fieldOf(*step.point);
            if (!field || field->groupId() != id) {
                return fail(errc::kPlanOutdated);
            }
            putField(bytes, field->field, step.raw);
        }
        return holdsGroup(bytes) ? Result<GroupBytes>(bytes) : fail(errc::kGroupNeedsDate, groupFacts(id));
    });
}

}  // namespace

std::vector<Batch> ApbDriver::batches(const Points& points) {
    Points others;
    std::map<GroupId, Points> byGroup;
    for (const PointPtr& point : points) {
        const auto field = fieldOf(*point);
        (field ? byGroup[field->groupId()] : others).push_back(point);
    }
    std::vector<Batch> planned = Driver::batches(others);
    for (auto& entry : byGroup) {
        planned.push_back({std::move(entry.second), std::nullopt});
    }
    return planned;
}

void ApbDriver::learnCoding(const GroupBytes& bytes) {
    if (const std::string_view coding = codingProvenBy(fieldRaw(bytes, Field::Mode)[0]); !coding.empty()) {
        prove(std::string(kModeCoding), std::string(coding));
    }
}

GroupList ApbDriver::groupsOf(int block, const Progress& progress) {
    GroupList list = listGroups(*this, block, progress);
    for (const GroupBytes& bytes : list.groups) {
        learnCoding(bytes);
    }
    if (!list.error) {
        searched_.insert(block);
    }
    return list;
}

void ApbDriver::seekCoding(int block) {
    std::vector<int> blocks = {block};
    for (const Block& known : blocksOf(catalog().config())) {
        if (known.type == BlockType::ClockSwitch) {
            blocks.push_back(known.number);
        }
    }
    for (const int number : blocks) {
        if (!isAnswered(kModeCoding) && !searched_.contains(number) && groupsOf(number).error) {
            return;
        }
    }
}

Reading ApbDriver::fieldReading(const PointPtr& point, const Result<GroupBytes>& bytes) {
    const BlockName name = fieldOf(*point).value_or(BlockName());
    Reading reading =
        makeReading(point, bytes.map([&](const GroupBytes& b) { return fieldRaw(b, name.field); }));
    if (name.field == Field::Mode && reading.raw == Words{kAmbiguousModeByte}) {
        seekCoding(name.block);
        reading.value = modeKey(modeOfByte(kAmbiguousModeByte, setting(kModeCoding)).value_or(Mode::Sat));
        reading.unconfirmed = !isAnswered(kModeCoding);
    }
    return reading;
}

Readings ApbDriver::readBatch(const Batch& batch) {
    const auto field = fieldOf(*batch.points.front());
    if (!field) {
        return Driver::readBatch(batch);
    }
    const auto bytes = readGroup(bus(), field->groupId());
    if (bytes) {
        learnCoding(*bytes);
    }
    Readings readings;
    for (const PointPtr& point : batch.points) {
        readings.push_back(fieldReading(point, bytes));
    }
    return readings;
}

Discovery ApbDriver::discover(const Progress& progress) {
    Discovery found;
    const auto list = [&](const std::string& name) { found.points.push_back(catalog().find(name).value()); };
    for (const Block& block : blocksOf(catalog().config())) {
        if (block.type && block.type != BlockType::ClockSwitch) {
            continue;
        }
        const GroupList own =
            block.number < kSwitchBlockCount ? groupsOf(block.number, progress) : GroupList();
        for (int group = 0; group < std::ssize(own.groups); ++group) {
            for (const Field field : kFields) {
                list(fieldName({block.number, group}, field));
            }
        }
        if (own.error) {
            found.errors.push_back(*own.error);
            continue;
        }
        // An untyped block that is no clock switch has the parameters that the PLC does not refuse.
        for (int parameter = 0; !block.type && own.groups.empty() && parameter < kParameterCount;
             ++parameter) {
            const auto value = readValue(parameterName(block.number, parameter));
            if (parameter > 0 && !value && modbus::isRefusal(value.error())) {
                break;
            }
            list(parameterName(block.number, parameter));
        }
    }
    return found;
}

std::vector<std::string> ApbDriver::moreEvidence(const SettingSpec& question) {
    constexpr std::size_t enough = 8;
    std::vector<std::string> names;
    if (question.key != kModeCoding) {
        // The engineer knows the values of the items that have a label.
        for (const PointPtr& point : catalog().points()) {
            const bool depends = std::any_of(point->dependsOn.begin(), point->dependsOn.end(),
                                             [&](const Dependence& d) { return d.setting == question.key; });
            if (depends && !point->label.empty() && names.size() < enough) {
                names.push_back(point->name);
            }
        }
        return names;
    }
    for (const Block& block : blocksOf(catalog().config())) {
        const GroupList list = block.type == BlockType::ClockSwitch ? groupsOf(block.number) : GroupList();
        for (int group = 0; group < std::ssize(list.groups) && names.size() < enough; ++group) {
            if (fieldRaw(list.groups[group], Field::Mode)[0] >= static_cast<int>(Mode::Sat)) {
                names.push_back(fieldName({block.number, group}, Field::Mode));
            }
        }
    }
    return names;
}

Status ApbDriver::settleMode(Step& step, int block) {
    if (step.raw[0] < static_cast<int>(Mode::Sat)) {
        return {};
    }
    if (!step.isRawCopy) {
        searched_.clear();
    }
    seekCoding(block);
    const std::string coding = setting(kModeCoding);
    const auto mode = step.isRawCopy ? modeOfByte(step.raw[0], coding) : modeNamed(step.text());
    const auto proof = provenAnswers().find(kModeCoding);
    if (proof != provenAnswers().end() && (proof->second != coding || !mode)) {
        return fail(errc::kModeCodingDisproved, {{"point", step.point->name},
                                                 {"setting", proof->second == kBcd ? kBinary : kBcd},
                                                 {"proven", proof->second}});
    }
    if (!step.isRawCopy && !isAnswered(kModeCoding)) {
        return fail(openQuestion(catalog(), *step.point, kModeCoding));
    }
    if (mode) {
        step.value = modeKey(*mode);
        step.raw = {modeByte(*mode, coding)};
    }
    return {};
}

Status ApbDriver::refineGroup(GroupId id, std::span<Step> steps) {
    for (Step& step : steps) {
        step.joinsNext = &step != &steps.back();
        if (const auto settled = step.point->choices.empty() ? Status() : settleMode(step, id.block);
            !settled) {
            return settled;
        }
    }
    return changedGroup(bus(), id, steps).map([](const GroupBytes&) {});
}

Status ApbDriver::refineGroups(Plan& plan) {
    std::map<int, int> lastGroups;
    for (auto first = plan.steps.begin(); first != plan.steps.end();) {
        const auto id = groupOf(*first);
        if (!id) {
            ++first;
            continue;
        }
        // Half a change, such as a new state at the old time, could switch the output.
        const auto end = std::stable_partition(first, plan.steps.end(),
                                               [&](const Step& step) { return groupOf(step) == id; });
        if (const auto refined = refineGroup(*id, {first, end}); !refined) {
            return refined;
        }
        lastGroups[id->block] = std::max(lastGroups[id->block], id->group);
        first = end;
    }
    for (const auto& [block, group] : lastGroups) {
        if (const auto exists = checkGroupExists(*this, {block, group}); !exists) {
            return exists;
        }
    }
    return {};
}

Status ApbDriver::refine(Plan& plan) {
    return refineGroups(plan).and_then([&] { return keepAddressRules(*this, plan); });
}

Status ApbDriver::checkRaw(const modbus::Pdu& request) {
    if (request.empty() || request.front() != kWriteGroup) {
        const auto access = modbus::parseAccess(request);
        return access && access->written ? checkRawRegisters(*this, *access->written, access->values, 1)
                                         : Status();
    }
    const auto id = groupAskedBy(request);
    const GroupBytes bytes = id ? groupBytesIn(request) : GroupBytes();
    const bool hasMode = modeOfByte(bytes[1], kBcd) || modeOfByte(bytes[1], kBinary);
    return id && holdsGroup(bytes) && hasMode && bytes[0] <= 1 ? checkGroupExists(*this, *id)
                                                               : fail(errc::kBadGroupRequest);
}

Status ApbDriver::write(Step& step) {
    if (groupOf(step)) {
        return writeJoined({&step, 1});
    }
    if (movesAddress(step)) {
        // A second time, since a review can stay open for long and one probe can be lost.
        if (const Status isFree = checkNewAddress(bus(), lowByte(step.raw[0]), 0); !isFree) {
            return isFree;
        }
    }
    // The address's high byte means nothing, so there is nothing to keep.
    return bus().write(step.point->where, step.raw);
}

Status ApbDriver::writeJoined(std::span<Step> steps) {
    const GroupId id = groupOf(steps.front()).value_or(GroupId());
    return changedGroup(bus(), id, steps)
        .and_then([&](const GroupBytes& bytes) {
            return bus().send(writeGroupRequest(id, bytes), modbus::Effect::Write);
        })
        .map([](const modbus::Pdu&) {});
}

Reading ApbDriver::readBack(const Step& step, bool acknowledged) {
    return movesAddress(step) ? followAddress(*this, step, acknowledged)
                              : Driver::readBack(step, acknowledged);
}

bool ApbDriver::confirms(const Step& step, const Reading& after) const {
    // Within one day, the weekday is the one that was written.
    const bool keptWeekday = step.point->type != ValueType::DateTime || after.raw[1] != step.raw[1] ||
                             highByte(after.raw[2]) == highByte(step.raw[2]);
    return keptWeekday && Driver::confirms(step, after);
}

}  // namespace panelside::apb
