#include "ui/text/shown_unit.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include "core/base/strings.h"
#include "core/points/point.h"
#include "ui/text/usage_error.h"

namespace panelside {

Result<QString> withShownUnit(const Point& point, const QString& typed, const QString& shown) {
    static const QRegularExpression bare(R"(^\+?([\d.,]*[1-9][\d.,]*)$)");
    static const QRegularExpression oneUnit(R"(^[\d.]+([^\d.]+)$)");
    const auto number = bare.match(QString::fromStdString(normalizeTyped(typed.toStdString())).trimmed());
    if (!point.isDuration || !number.hasMatch()) {
        return typed;
    }
    if (const auto unit = oneUnit.match(shown); unit.hasMatch()) {
        return number.captured(1) + unit.captured(1);
    }
    const QString sentence =
        QCoreApplication::translate("Display", "Give the unit too, such as %1 s or %1 min.")
            .arg(number.captured(1));
    return fail(errc::kUsage, {{"detail", sentence.toStdString()}});
}

}  // namespace panelside
