#include "ui/text/point_text.h"

#include <QStringList>

#include "core/points/flags.h"
#include "ui/text/language.h"

namespace panelside {

QString flagsText(const Point& point, const Value& value) {
    QStringList names;
    for (const Flag& flag : flagsSet(point, value)) {
        names += localized(flag.label);
    }
    return names.join(", ");
}

QString descriptionOf(const Catalog& catalog, const Point& point) {
    QStringList parts = {localized(point.label),
                         catalog.config().profile.empty() ? "" : localized(point.help).simplified()};
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(" · ");
}

}  // namespace panelside
