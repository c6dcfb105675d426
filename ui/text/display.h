#pragma once

#include <QCoreApplication>

#include "core/drivers/plan.h"
#include "core/modbus/link_config.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside {

/// Core's things in the user's words.
class Display {
    Q_DECLARE_TR_FUNCTIONS(Display)

public:
    /// "100.0", "Manual", "3 min 20 s". parseValue takes it back.
    static QString value(const Point& point, const Value& value);
    /// "100.0 °C"
    static QString valueWithUnit(const Point& point, const Value& value);
    /// As valueWithUnit, or a dash for a failure.
    static QString reading(const Reading& reading);
    /// Empty for a duration, whose text holds its units.
    static QString unit(const Point& point);
    /// "SV", or the title of a point that has no name from its maker. See PointNames.
    static QString name(const Point& point);
    /// "Setpoint SV"
    static QString title(const Point& point);
    /// "hr 4 (0x0004)"
    static QString address(const Point& point);
    static QString kind(PointKind kind);
    static QString outcome(Outcome outcome);
    /// The step's own, and its point's caution.
    static QStringList warnings(const Step& step);
    /// "COM3 · 9600 8N1"
    static QString link(const LinkConfig& link);
    /// A tooltip that shows this text as it is, whatever markup it holds.
    static QString tooltip(const QString& plainText);
};

}  // namespace panelside
