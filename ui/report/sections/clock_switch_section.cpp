#include "core/devices/apb/blocks.h"
#include "core/devices/apb/groups.h"
#include "core/devices/apb/modes.h"
#include "ui/report/report.h"
#include "ui/report/sections/sections.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

using GroupReadings = std::map<apb::Field, const Reading*>;

/// Only the parts of the date that the mode uses.
QString switchingDate(const Reading& mode, const Reading& date) {
    const auto known = apb::modeNamed(mode.text());
    if (!known || !date.good()) {
        return BackupText::side(date);
    }
    const QString text = qs(date.text());
    if (known == apb::Mode::Monthly) {
        return Report::tr("Day %1").arg(text.right(2).toInt());
    }
    return known == apb::Mode::Yearly ? text.mid(5) : apb::usesDate(*known) ? text : "—";
}

PageFlow::Row switchingRow(int group, const GroupReadings& fields) {
    const Reading unread;
    const auto field = [&](apb::Field which) -> const Reading& {
        return fields.contains(which) ? *fields.at(which) : unread;
    };
    using enum apb::Field;
    return {{QString::number(group), BackupText::side(field(State)), BackupText::side(field(Mode)),
             switchingDate(field(Mode), field(Date)), BackupText::side(field(Time))},
            !field(State).good() || !field(Mode).good() || !field(Time).good()};
}

void writeClockSwitches(PageFlow& flow, const DeviceBackup& values) {
    std::map<int, std::map<int, GroupReadings>> blocks;
    for (const apb::Block& block : apb::blocksOf(values.catalog->config())) {
        if (block.type == apb::BlockType::ClockSwitch) {
            blocks.try_emplace(block.number);
        }
    }
    for (const Reading& reading : values.readings) {
        if (const auto name = apb::fieldOf(*reading.point)) {
            blocks[name->block][name->index][name->field] = &reading;
        }
    }
    for (const auto& [block, groups] : blocks) {
        std::vector<PageFlow::Row> rows;
        for (const auto& [group, fields] : groups) {
            rows.push_back(switchingRow(group, fields));
        }
        flow.text(
            PageFlow::Style::Heading,
            Report::tr("Clock switch %1").arg(qs(apb::blockOf(values.catalog->config(), block).title())));
        if (rows.empty()) {
            flow.text(PageFlow::Style::Body, Report::tr("The PLC gave no switching group for this block."));
        }
        flow.table({{Report::tr("Group"), 1},
                    {Report::tr("Switches"), 1.5},
                    {Report::tr("Mode"), 2},
                    {Report::tr("Date"), 2},
                    {Report::tr("Time"), 2}},
                   rows);
    }
}

}  // namespace

ReportSection clockSwitchSection() {
    return {"apb-switches", [](const Point& point) { return apb::fieldOf(point).has_value(); },
            writeClockSwitches};
}

}  // namespace panelside
