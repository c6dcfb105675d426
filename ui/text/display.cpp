#include "ui/text/display.h"

#include <QRegularExpression>

#include "ui/text/point_names.h"
#include "ui/text/span_text.h"

namespace panelside {

QString Display::value(const Point& point, const Value& value) {
    if (const Choice* choice = choiceOf(point, value)) {
        return localized(choice->label);
    }
    if (const auto* bit = std::get_if<bool>(&value)) {
        return *bit ? tr("On") : tr("Off");
    }
    const auto* number = std::get_if<Decimal>(&value);
    if (const auto milliseconds =
            point.isDuration && number != nullptr ? number->toInteger() : std::nullopt) {
        // In English, the command line prints it as one word, as it is typed there.
        return PointNames::areShownAsTyped() && currentLanguage() != Language::Chinese
                   ? qs(formatDuration(*milliseconds))
                   : SpanText::exact(std::chrono::milliseconds(*milliseconds));
    }
    QString text = qs(valueText(value));
    return point.type == ValueType::DateTime ? text.replace('T', ' ') : text;
}

QString Display::unit(const Point& point) {
    if (point.isDuration) {
        return {};
    }
    return point.unit == "min" ? tr("min") : point.unit == "s" ? tr("s") : qs(point.unit);
}

QString Display::valueWithUnit(const Point& point, const Value& value) {
    const QString suffix = unit(point);
    return Display::value(point, value) + (suffix.isEmpty() ? suffix : " " + suffix);
}

QString Display::reading(const Reading& reading) {
    return reading.value ? valueWithUnit(*reading.point, *reading.value) : "—";
}

QString Display::name(const Point& point) {
    if (!point.alias.empty()) {
        return PointNames::symbol(point);
    }
    if (PointNames::symbol(point) != qs(point.name)) {
        return title(point);
    }
    static const QRegularExpression word("^[A-Za-z][a-z]{2}");
    const bool isEnglish = !point.isRaw && qs(point.name).contains(word);
    return isEnglish && currentLanguage() == Language::Chinese && !point.label.zh.empty() ? qs(point.label.zh)
                                                                                          : qs(point.name);
}

QString Display::title(const Point& point) {
    if (!PointNames::areShownAsTyped()) {
        return PointNames::title(point);
    }
    const QString label = localized(point.label);
    if (label.isEmpty()) {
        return name(point);
    }
    return label.compare(name(point), Qt::CaseInsensitive) == 0 ? label : label + " " + name(point);
}

QString Display::address(const Point& point) {
    const QString space = qs(point.space.empty() ? tableName(point.where.table) : point.space);
    const QString hex = QString::number(point.where.address, 16).toUpper().rightJustified(4, '0');
    return QString("%1 %2 (0x%3)").arg(space, QString::number(point.where.address), hex);
}

QString Display::kind(PointKind kind) {
    switch (kind) {
    case PointKind::Measurement:
        return tr("Measurement");
    case PointKind::Setting:
        return tr("Setting");
    case PointKind::State:
        return tr("State");
    case PointKind::Action:
        return tr("Action");
    case PointKind::Link:
        break;
    }
    return tr("Link setting");
}

QString Display::outcome(Outcome outcome) {
    switch (outcome) {
    case Outcome::Verified:
        return tr("Confirmed by read-back");
    case Outcome::Sent:
        return tr("Sent, not read back");
    case Outcome::Differs:
        return tr("Read-back differs");
    case Outcome::NotWritten:
        return tr("Not written");
    case Outcome::Unknown:
        return tr("Unknown");
    case Outcome::Skipped:
        break;
    }
    return tr("Not tried");
}

QStringList Display::warnings(const Step& step) {
    QStringList texts;
    for (const Error& warning : step.warnings) {
        texts += describe(warning);
    }
    if (!step.point->caution.empty()) {
        texts += localized(step.point->caution);
    }
    return texts;
}

QString Display::link(const LinkConfig& link) {
    const bool isSerial = link.medium == LinkConfig::Medium::Serial;
    QStringList parts = {link.simulated ? tr("Simulated %1").arg(qs(isSerial ? link.port : link.host))
                                        : qs(link.endpoint())};
    if (isSerial) {
        parts += QString::number(link.serial.baud) + " " + qs(link.serial.format());
    }
    if (link.medium == LinkConfig::Medium::Udp) {
        parts += "UDP";
    }
    if (link.framing != (isSerial ? modbus::Framing::Rtu : modbus::Framing::Tcp)) {
        parts += qs(framingName(link.framing)).toUpper();
    }
    if (link.listenOnly) {
        parts += tr("listening only");
    }
    return parts.join(" · ");
}

QString Display::tooltip(const QString& plainText) {
    return plainText.isEmpty() ? plainText
                               : "<qt>" + plainText.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

}  // namespace panelside
