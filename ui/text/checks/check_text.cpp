#include "ui/text/checks/check_text.h"

#include "ui/text/changelog/change_text.h"
#include "ui/text/display.h"

namespace panelside {

QString CheckText::verdict(checks::Verdict verdict) {
    return QStringList{tr("Not checked"), tr("Seen to change"), tr("Switched, not confirmed"),
                       tr("Works"),       tr("Faulty"),         tr("Not used")}
        .at(static_cast<int>(verdict));
}

QString CheckText::time(const checks::Check& check) {
    return check.verdict == checks::Verdict::None ? QString() : localStamp(check.time);
}

QString CheckText::tally(const checks::Tally& tally) {
    return tr("In order: %1 · faulty: %2 · still to check: %3")
        .arg(tally.good)
        .arg(tally.faulty)
        .arg(tally.open);
}

QString CheckText::channel(const Catalog& catalog, const std::string& point) {
    return (qs(point) + " " + qs(catalog.config().tag(point, "label"))).trimmed();
}

QString CheckText::value(const Catalog& catalog, const std::string& point, const std::string& text) {
    return catalog.find(point)
        .and_then([&](const PointPtr& known) {
            return catalog.parse(*known, text).map([&](const Value& parsed) {
                return Display::valueWithUnit(*known, parsed);
            });
        })
        .value_or(text.empty() ? "—" : qs(text));
}

QString CheckText::setOutput(const Catalog& catalog, const checks::SetOutput& output) {
    return tr("%1: %2 (was %3)")
        .arg(channel(catalog, output.point), value(catalog, output.point, output.value),
             value(catalog, output.point, output.before));
}

}  // namespace panelside
