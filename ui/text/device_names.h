#pragma once

#include <QCoreApplication>

namespace panelside {

struct Profile;
struct Project;

class DeviceNames {
    Q_DECLARE_TR_FUNCTIONS(DeviceNames)

public:
    /// "Controller 2": a free name for a new device, in the user's language.
    static QString suggested(const Project& project, const Profile& type);
    /// "Oven 1, Oven 2, Oven 3 and 28 more"
    static QString few(const QStringList& names);
};

}  // namespace panelside
