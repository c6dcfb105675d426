#pragma once

#include <QWidget>

#include "core/profiles/profile.h"

class QFormLayout;

namespace panelside {

/// A device's own settings, and under a fold those that any device has. One that is left at its default stays
/// unset, and so unconfirmed.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm(const Profile& profile, const Settings& given, QWidget* parent = nullptr);

    Settings settings() const;

private:
    void addSetting(QFormLayout& form, const SettingSpec& spec, const Settings& given);

    std::map<std::string, std::function<QString()>> readers_;
};

}  // namespace panelside
