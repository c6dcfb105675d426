#include "app/cli/shifts/shift_json.h"

#include <array>

#include "ui/session/shifts/shift_tables.h"

namespace panelside::cli {
namespace {

/// To the point's own decimals, and null for no number.
Json figureJson(double value, int decimals) {
    if (!std::isfinite(value)) {
        return nullptr;
    }
    const auto exact =
        decimals >= 0 ? Decimal::parse(QString::number(value, 'f', decimals).toStdString()) : std::nullopt;
    return exact ? jsonValue(Value(*exact)) : Json(value);
}

Json deviceJson(const ShiftReport& report, int device) {
    const Catalog* catalog = report.catalogOf(device);
    return catalog != nullptr ? Json(catalog->config().name) : Json();
}

Json countJson(const ShiftReport& report, const ShiftFigures::Count& count) {
    constexpr std::array kinds{"preset", "jump", "outage", "outage-reset", "outage-at-edge", "unrecorded"};
    const int decimals = ShiftTables(report).pen(count.counter.key).decimals;
    Json events = Json::array();
    for (const CounterEvent& event : count.total.events) {
        events.push_back({{"kind", kinds.at(static_cast<std::size_t>(event.kind))},
                          {"from", formatUtc(event.time.from)},
                          {"to", formatUtc(event.time.to)},
                          {"before", figureJson(event.before, decimals)},
                          {"after", figureJson(event.after, decimals)},
                          {"amount", figureJson(event.amount, decimals)}});
    }
    return {{"device", deviceJson(report, count.counter.key.device)},
            {"point", count.counter.point->name},
            {"made", figureJson(count.total.made.value_or(qQNaN()), decimals)},
            {"atLeast", count.total.isAtLeast},
            {"unconfirmed", count.counter.isUnconfirmed},
            {"resets", count.total.resets},
            {"events", std::move(events)}};
}

Json summaryJson(const ShiftReport& report, const SeriesKey& key) {
    const PenInfo pen = ShiftTables(report).pen(key);
    const Summary& all = report.figures.values.at(key);
    return {
        {"device", deviceJson(report, key.device)},
        {"point", pen.point ? pen.point->name : key.point},
        {"min", figureJson(all.min, pen.decimals)},
        {"mean", figureJson(all.count > 0 ? all.mean() : qQNaN(), pen.decimals < 0 ? -1 : pen.decimals + 2)},
        {"max", figureJson(all.max, pen.decimals)},
        {"samples", all.count}};
}

Json stretchJson(const AlarmStretch& stretch) {
    const Alarm& alarm = stretch.alarm;
    return {{"device", alarm.subject.deviceName},
            {"point", alarm.rule.key.point},
            {"kind", nameOf(alarm.rule.key.kind)},
            {"priority", nameOf(alarm.rule.priority)},
            {"raised", formatUtc(alarm.raised)},
            {"cleared", stretch.hasEnded ? Json(formatUtc(stretch.time.to)) : Json()},
            {"acknowledged", stretch.acknowledged ? Json(formatUtc(*stretch.acknowledged)) : Json()}};
}

}  // namespace

Json shiftReportJson(const ShiftReport& report, const std::string& file) {
    const ShiftFigures& figures = report.figures;
    Json json{{"file", file.empty() ? Json() : Json(file)},
              {"shift", figures.period.name.empty() ? Json() : Json(figures.period.name)},
              {"from", formatUtc(figures.time.from)},
              {"to", formatUtc(figures.time.to)},
              {"underWay", figures.isUnderWay()}};
    for (const char* list : {"counters", "values", "alarms", "gaps", "notes"}) {
        json[list] = Json::array();
    }
    for (const ShiftFigures::Count& count : figures.counts) {
        json["counters"].push_back(countJson(report, count));
    }
    for (const SeriesKey& key : ShiftTables(report).valueKeys()) {
        json["values"].push_back(summaryJson(report, key));
    }
    for (const AlarmStretch& stretch : figures.alarms) {
        json["alarms"].push_back(stretchJson(stretch));
    }
    for (const recording::Gap& gap : figures.gaps) {
        json["gaps"].push_back({{"from", formatUtc(gap.time.from)},
                                {"to", formatUtc(gap.time.to)},
                                {"device", deviceJson(report, gap.device)},
                                {"reason", gap.reason.empty() ? "unknown" : gap.reason}});
    }
    for (const Mark& mark : figures.notes) {
        json["notes"].push_back({{"time", formatUtc(mark.time)},
                                 {"kind", mark.kind == Mark::Kind::Note ? "note" : "clock-step"},
                                 {"text", mark.text}});
    }
    return json;
}

}  // namespace panelside::cli
