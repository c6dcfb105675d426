#pragma once

#include <QWidget>

#include "core/profiles/profile.h"

namespace panelside {

/// A device's own settings. One that is left at its default stays unset, and so unconfirmed.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm(const Profile& profile, const Settings& given, QWidget* parent = nullptr);

    Settings settings() const;

private:
    std::map<std::string, std::function<QString()>> readers_;
};

}  // namespace panelside
