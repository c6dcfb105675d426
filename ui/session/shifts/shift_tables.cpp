#include "ui/session/shifts/shift_tables.h"

#include <QRegularExpression>

#include "ui/session/clocks/zones.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/language.h"
#include "ui/text/recording/gap_text.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {

QString ShiftTables::title() const {
    const Period::Kind kind = figures_.period.kind;
    return kind == Period::Kind::Shift
               ? tr("Shift report")
               : (kind == Period::Kind::Day ? tr("Daily report") : tr("Production report"));
}

QString ShiftTables::time(UtcTime time) const {
    const auto inZone = [this](UtcTime instant) { return localTimeOf(instant).toTimeZone(report_.zone); };
    const QDateTime local = inZone(time);
    const QString text = local.toString("yyyy-MM-dd HH:mm:ss");
    constexpr std::chrono::hours hour(1);
    const bool comesTwice = inZone(time - hour).offsetFromUtc() > inZone(time + hour).offsetFromUtc();
    return comesTwice ? text + ' ' + local.toOffsetFromUtc(local.offsetFromUtc()).timeZoneAbbreviation()
                      : text;
}

QString ShiftTables::shortTime(UtcTime instant) const {
    const TimeRange range = figures_.time;
    const bool isPlain = range.span() < std::chrono::days(1) && range.from <= instant && instant <= range.to;
    return isPlain ? time(instant).mid(11) : time(instant);
}

QString ShiftTables::period() const {
    const Period& period = figures_.period;
    const auto brief = [this](UtcTime instant) {
        const QString text = time(instant);
        return text.size() == 19 && text.endsWith(":00") ? text.chopped(3) : text;
    };
    const QString times = brief(period.time.from) + " – " + brief(period.time.to);
    const bool isNamed = std::ranges::any_of(report_.query.settings.shifts, [&](const Shift& shift) {
        return !shift.name.empty() && shift.name == period.name;
    });
    return isNamed ? qs(period.name) + " · " + times : times;
}

QString ShiftTables::remarks() const {
    QStringList parts;
    if (figures_.isUnderWay()) {
        parts << tr("Not over yet: the figures reach to %1.").arg(time(figures_.time.to));
    }
    parts << tr("Length: %1. Times are in %2.")
                 .arg(SpanText::rounded(figures_.period.time.span()),
                      zoneText(report_.zone, figures_.time.from));
    if (report_.isSimulated) {
        parts << tr("Values of simulated devices come from no real equipment.");
    }
    return parts.join(' ');
}

QString ShiftTables::fileName() const {
    static const QRegularExpression notInFileNames(R"([\\/:*?"<>|\x00-\x1F])");
    return QString(title() + ' ' + time(figures_.time.from).left(16)).remove(notInFileNames);
}

QString ShiftTables::deviceName(int device) const {
    const Catalog* catalog = report_.catalogOf(device);
    if (catalog == nullptr) {
        return device == 0 ? tr("Whole plant") : tr("A removed device");
    }
    return qs(catalog->config().name);
}

PenInfo ShiftTables::pen(const SeriesKey& key) const {
    const TrendPage page{{}, key.device, {{key.device, key.point}}};
    return describePens(page, [this](int device) { return report_.catalogOf(device); }).front();
}

QString ShiftTables::counterName(const Counter& counter) const {
    return counter.label.empty() ? pen(counter.key).name : localized(counter.label);
}

std::vector<SeriesKey> ShiftTables::valueKeys() const {
    std::set<SeriesKey> seen;
    std::vector<SeriesKey> keys = report_.query.values;
    std::erase_if(keys, [&](const SeriesKey& key) { return !seen.insert(key).second; });
    return keys;
}

std::vector<ShiftTable> ShiftTables::all() const {
    std::vector<ShiftTable> tables{counts(), counterEvents(), values(), alarms(), gaps(), notes()};
    std::erase_if(tables,
                  [](const ShiftTable& table) { return table.rows.empty() && table.whenEmpty.isEmpty(); });
    for (ShiftTable& table : tables) {
        if (table.rows.size() > kMostRows) {
            table.note += ' ' + tr("These are the first %1 of %2. The CSV has them all.")
                                    .arg(kMostRows)
                                    .arg(table.rows.size());
            table.rows.resize(kMostRows);
        }
    }
    return tables;
}

QString ShiftTables::countRemarks(const ShiftFigures::Count& count) {
    const CounterTotal& total = count.total;
    QStringList remarks;
    if (!total.made) {
        remarks << tr("Not recorded");
    }
    if (total.eventCount > 0) {
        remarks << tr("Outages and presets: %1").arg(total.eventCount);
    }
    if (count.counter.isUnconfirmed) {
        remarks << tr("Unconfirmed: a question about this device is still open");
    }
    return remarks.join(" · ");
}

ShiftTable ShiftTables::counts() const {
    ShiftTable table{tr("Parts made"),
                     {{tr("Device"), 4},
                      {tr("Counter"), 7},
                      {tr("Made"), 3.4, true},
                      {tr("Resets"), 2.4, true},
                      {tr("Remarks"), 5.6}}};
    int unused = 0;
    QStringList notes;
    std::map<int, std::size_t> unrecordedRows;
    for (const ShiftFigures::Count& count : figures_.counts) {
        const auto& [counter, total] = count;
        if (total.isUnused && !report_.query.settings.counted.contains(counter.key)) {
            ++unused;
            continue;
        }
        if (!total.made) {
            if (const auto [row, isNew] = unrecordedRows.try_emplace(counter.key.device, table.rows.size());
                !isNew) {
                table.rows[row->second][1] = tr("Several counters");
                continue;
            }
        } else if (total.isAtLeast) {
            notes = QStringList{tr("“At least”: more may have been made while nothing was recorded.")};
        }
        const PenInfo info = pen(counter.key);
        const QString made = trendValueText(total.made, info.decimals, info.unit);
        table.rows.push_back({deviceName(counter.key.device), counterName(counter),
                              total.made && total.isAtLeast ? tr("at least %1").arg(made) : made,
                              total.made ? QString::number(total.resets) : made, countRemarks(count)});
    }
    if (unused > 0) {
        notes << tr("Counters that were zero at every reading: %1.").arg(unused);
    }
    (table.rows.empty() ? table.whenEmpty : table.note) = notes.join(' ');
    return table;
}

QString ShiftTables::eventText(const Counter& counter, const CounterEvent& event) const {
    const int decimals = pen(counter.key).decimals;
    const QString before = trendValueText(event.before, decimals);
    const QString after = trendValueText(event.after, decimals);
    const QString amount = trendValueText(event.amount, decimals);
    switch (event.kind) {
    case CounterEvent::Kind::Preset:
        return tr("Set from Panelside: %1 → %2. The change is not counted.").arg(before, after);
    case CounterEvent::Kind::Jump:
        return tr("Jumped: %1 → %2. Taken for a preset at the device, and not counted.").arg(before, after);
    case CounterEvent::Kind::Outage:
        return tr("Not recorded: %1 → %2. Included in the total: %3.").arg(before, after, amount);
    case CounterEvent::Kind::OutageReset:
        return tr("Not recorded, and reset or set meanwhile: %1 → %2. Included in the total: %3.")
            .arg(before, after, amount);
    case CounterEvent::Kind::OutageAtEdge:
        return tr("Not recorded, from or until outside this period: %1 → %2. Not in the total: %3.")
            .arg(before, after, amount);
    default:
        return tr("Not recorded. What was made is not known.");
    }
}

ShiftTable ShiftTables::counterEvents() const {
    ShiftTable table{tr("Outages and presets of counters"),
                     {{tr("Device"), 3.6},
                      {tr("Counter"), 5},
                      {tr("From"), 2.5},
                      {tr("To"), 2.5},
                      {tr("What happened"), 7.5}}};
    // A device's counters are not recorded together, which is said once.
    std::map<std::pair<int, std::int64_t>, std::size_t> unrecordedRows;
    for (const auto& [counter, total] : figures_.counts) {
        if (total.isUnused) {
            continue;
        }
        for (const CounterEvent& event : total.events) {
            if (event.kind == CounterEvent::Kind::Unrecorded) {
                const auto [row, isNew] = unrecordedRows.try_emplace(
                    {counter.key.device,
                     (event.time.from.time_since_epoch() + event.time.to.time_since_epoch()) /
                         std::chrono::minutes(1)},
                    table.rows.size());
                if (!isNew) {
                    table.rows[row->second][1] = tr("Several counters");
                    continue;
                }
            }
            table.rows.push_back({deviceName(counter.key.device), counterName(counter),
                                  shortTime(event.time.from), shortTime(event.time.to),
                                  eventText(counter, event)});
        }
        if (total.eventCount > total.events.size()) {
            table.note = tr("The first %1 of each counter are listed.").arg(CounterTotal::kMostEvents);
        }
    }
    return table;
}

ShiftTable ShiftTables::values() const {
    ShiftTable table{tr("Values"),
                     {{tr("Device"), 4},
                      {tr("Point"), 6},
                      {tr("Minimum"), 3, true},
                      {tr("Mean"), 3, true},
                      {tr("Maximum"), 3, true}}};
    for (const SeriesKey& key : valueKeys()) {
        const PenInfo info = pen(key);
        const Summary& all = figures_.values.at(key);
        QStringList cells{deviceName(key.device), info.name};
        if (all.count > 0) {
            cells << info.valueText(all.min) << info.meanText(all.mean()) << info.valueText(all.max);
        } else {
            cells << QStringList(3, info.valueText(std::nullopt));
        }
        table.rows.push_back(cells);
    }
    table.note = tr("Of the samples that were recorded. Gaps do not count.");
    return table;
}

ShiftTable ShiftTables::alarms() const {
    ShiftTable table{tr("Alarms"),
                     {{tr("Raised"), 2.6},
                      {tr("Returned"), 2.6},
                      {tr("Alarm"), 7},
                      {tr("Priority"), 2.2},
                      {tr("Extreme"), 2.4, true},
                      {tr("Acknowledged"), 3.6}},
                     {},
                     tr("There was no alarm.")};
    for (const AlarmStretch& stretch : figures_.alarms) {
        Alarm atWorst = stretch.alarm;
        atWorst.value = stretch.extreme;
        table.rows.push_back({shortTime(stretch.alarm.raised),
                              stretch.hasEnded ? shortTime(stretch.time.to) : tr("still active"),
                              AlarmText::headline(stretch.alarm),
                              AlarmText::priority(stretch.alarm.rule.priority), AlarmText::value(atWorst),
                              stretch.acknowledged ? shortTime(*stretch.acknowledged) : "–"});
    }
    return table;
}

ShiftTable ShiftTables::gaps() const {
    ShiftTable table{
        tr("Gaps in the recording"),
        {{tr("From"), 3}, {tr("To"), 3}, {tr("Length"), 3.4}, {tr("Device"), 4}, {tr("Reason"), 6}},
        {},
        tr("There was no gap.")};
    for (const recording::Gap& gap : figures_.gaps) {
        table.rows.push_back({shortTime(gap.time.from), shortTime(gap.time.to),
                              SpanText::rounded(gap.time.span()), deviceName(gap.device),
                              gapReasonText(gap.reason)});
    }
    return table;
}

QString ShiftTables::noteText(const Mark& mark) {
    const QString text = qs(mark.text);
    return mark.kind == Mark::Kind::ClockStep
               ? tr("The computer's clock was set back by about %1. Totals across this time are not reliable.")
                     .arg(SpanText::rounded(std::chrono::seconds(-qint64{text.toInt()})))
               : text;
}

ShiftTable ShiftTables::notes() const {
    ShiftTable table{tr("Notes"), {{tr("Time"), 3}, {tr("Note"), 16}}, {}, tr("Nothing was noted.")};
    for (const Mark& mark : figures_.notes) {
        table.rows.push_back({shortTime(mark.time), noteText(mark)});
    }
    return table;
}

}  // namespace panelside
