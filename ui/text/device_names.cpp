#include "ui/text/device_names.h"

#include "core/profiles/profile.h"
#include "core/project/device_rows.h"
#include "ui/text/language.h"
#include "ui/text/short_list.h"

namespace panelside {

QString DeviceNames::suggested(const Project& project, const Profile& type) {
    // The types' own names are too long for the tree.
    const std::map<std::string, QString> stems = {
        {"apb", tr("APB PLC")},      {"dam", tr("I/O module")}, {"generic", tr("Device")},
        {"p900x", tr("Controller")}, {"r6", tr("Robot")},       {"slimline", tr("SlimLine PLC")}};
    const auto own = stems.find(type.id);
    const QString stem = own != stems.end() ? own->second : localized(type.name).left(60).trimmed();
    return qs(freeDeviceName(project, stem.toStdString()));
}

QString DeviceNames::few(const QStringList& names) {
    constexpr int shown = 3;
    // One more name is no longer than "and 1 more".
    return ShortList::of(names, names.size() == shown + 1 ? shown + 1 : shown);
}

}  // namespace panelside
