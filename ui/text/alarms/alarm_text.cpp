#include "ui/text/alarms/alarm_text.h"

#include "core/alarms/alarm_engine.h"
#include "ui/text/language.h"
#include "ui/text/point_names.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

QString withAlarmUnit(const std::string& number, const AlarmSubject& subject) {
    return number.empty() || subject.unit.empty() ? qs(number) : qs(number + ' ' + subject.unit);
}

QString ruleChangeText(const AlarmEntry& entry) {
    const AlarmRule& after = entry.alarm.rule;
    if (!after.isEnabled) {
        return AlarmText::tr("Switched off");
    }
    if (!entry.before || !entry.before->isEnabled) {
        return AlarmText::tr("Switched on");
    }
    QStringList changes;
    const auto compare = [&](const QString& title, const auto& text) {
        if (text(*entry.before) != text(after)) {
            changes << QString("%1 %2 → %3").arg(title, text(*entry.before), text(after));
        }
    };
    compare(AlarmText::tr("Limit"), [](const AlarmRule& rule) { return qs(limitText(rule.limit)); });
    compare(AlarmText::tr("Compared with"),
            [](const AlarmRule& rule) { return PointNames::fromName(rule.reference); });
    compare(AlarmText::tr("Value"), [](const AlarmRule& rule) {
        return QString(rule.isInverted ? "≠ " : "= ") + AlarmText::codes(rule);
    });
    compare(AlarmText::tr("Priority"),
            [](const AlarmRule& rule) { return AlarmText::priority(rule.priority); });
    compare(AlarmText::tr("Deadband"), [](const AlarmRule& rule) { return qs(limitText(rule.deadband)); });
    compare(AlarmText::tr("Delay"), [](const AlarmRule& rule) { return SpanText::rounded(rule.delay); });
    compare(AlarmText::tr("Message"),
            [](const AlarmRule& rule) { return "“" + localized(rule.message) + "”"; });
    return changes.join("; ");
}

}  // namespace

QString AlarmText::headline(const Alarm& alarm) {
    return tr("%1: %2").arg(source(alarm), what(alarm.rule, alarm.subject));
}

QString AlarmText::source(const Alarm& alarm) {
    return alarm.rule.key.kind == AlarmKind::RecordingFailed ? tr("Plant") : qs(alarm.subject.deviceName);
}

QString AlarmText::what(const AlarmRule& rule, const AlarmSubject& subject) {
    return rule.message.empty() ? condition(rule, subject) : localized(rule.message);
}

QString AlarmText::condition(const AlarmRule& rule, const AlarmSubject& subject) {
    const QString label = localized(subject.label);
    const QString point = label.isEmpty() ? PointNames::fromName(rule.key.point) : label;
    const QString limit = withAlarmUnit(limitText(rule.limit), subject);
    switch (rule.key.kind) {
    case AlarmKind::High:
        return tr("%1 above %2").arg(point, limit);
    case AlarmKind::Low:
        return tr("%1 below %2").arg(point, limit);
    case AlarmKind::Deviation:
        return tr("%1 more than %2 from %3").arg(point, limit, PointNames::fromName(rule.reference));
    case AlarmKind::NearTarget:
        return tr("%1 within %2 of its target").arg(point, limit);
    case AlarmKind::Code:
        return (rule.isInverted ? tr("%1 is not %2") : tr("%1 is %2")).arg(point, AlarmText::codes(rule));
    case AlarmKind::NoValue:
        return tr("%1 has no value").arg(point);
    case AlarmKind::Offline:
        if (rule.key.isOfLink() && rule.key.level == kLentLineLevel) {
            return tr("Not watched: another Panelside window or command has the line");
        }
        return rule.key.isOfLink() ? tr("No device on this link answers") : kind(rule.key.kind);
    case AlarmKind::RecordingFailed:
    case AlarmKind::LeftInManual:
        break;
    }
    return kind(rule.key.kind);
}

QString AlarmText::codes(const AlarmRule& rule) {
    QStringList texts;
    for (const std::int64_t code : rule.codes) {
        texts << QString::number(code);
    }
    return texts.join(", ");
}

QString AlarmText::value(const Alarm& alarm) {
    if (alarm.value == "on" || alarm.value == "off") {
        return alarm.value == "on" ? "1" : "0";
    }
    return withAlarmUnit(PointNames::choice(alarm.rule.key.point, alarm.value).toStdString(), alarm.subject);
}

QString AlarmText::details(const AlarmEntry& entry) {
    const Alarm& alarm = entry.alarm;
    switch (entry.event) {
    case AlarmEvent::Raised:
        return alarm.rule.key.isOfLink() ? localized(alarm.subject.label) : value(alarm);
    case AlarmEvent::Cleared:
        return entry.extreme.empty() ? value(alarm)
                                     : tr("%1, after reaching %2")
                                           .arg(value(alarm), withAlarmUnit(entry.extreme, alarm.subject));
    case AlarmEvent::Shelved:
        return tr("Until %1").arg(trendTimeText(alarm.shelvedUntil.value_or(entry.time)));
    case AlarmEvent::Changed:
        return ruleChangeText(entry);
    default:
        return {};
    }
}

QString AlarmText::kind(AlarmKind kind) {
    const QString names[] = {tr("High limit"),
                             tr("Low limit"),
                             tr("Deviation from the setpoint"),
                             tr("Bit or code"),
                             tr("Counter near its target"),
                             tr("No value"),
                             tr("Offline"),
                             tr("Recording failed"),
                             tr("Left in manual by a step test")};
    return names[static_cast<int>(kind)];
}

QString AlarmText::priority(AlarmPriority priority) {
    const QString names[] = {tr("Low"), tr("Medium"), tr("High")};
    return names[static_cast<int>(priority)];
}

QString AlarmText::state(AlarmState state) {
    const QString names[] = {tr("Normal"), tr("Unacknowledged"), tr("Acknowledged"),
                             tr("Returned, unacknowledged"), tr("Shelved")};
    return names[static_cast<int>(state)];
}

QString AlarmText::event(AlarmEvent event) {
    const QString names[] = {tr("Raised"),    tr("Returned to normal"), tr("Acknowledged"), tr("Shelved"),
                             tr("Unshelved"), tr("Setting changed"),    tr("Alarm removed")};
    return names[static_cast<int>(event)];
}

}  // namespace panelside
