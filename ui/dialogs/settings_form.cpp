#include "ui/dialogs/settings_form.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "ui/text/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

SettingsForm::SettingsForm(const Profile& profile, const Settings& given, QWidget* parent) : QWidget(parent) {
    auto* form = new QFormLayout(this);
    for (const SettingSpec& spec : profile.settings) {
        const QString value = given.contains(spec.key) ? qs(given.at(spec.key)) : QString();
        QWidget* editor = nullptr;
        if (spec.options.empty()) {
            auto* line = new QLineEdit(value);
            line->setPlaceholderText(qs(spec.defaultValue));
            readers_[spec.key] = [line] { return line->text(); };
            editor = line;
        } else {
            auto* list = new QComboBox;
            if (spec.isOpenQuestion) {
                list->addItem(tr("Not confirmed yet"));
            }
            for (const SettingOption& option : spec.options) {
                const bool isUnset =
                    !spec.isOpenQuestion && option.key == spec.defaultValue && value != qs(option.key);
                list->addItem(localized(option.label), isUnset ? QString() : qs(option.key));
            }
            list->setCurrentIndex(std::max(list->findData(value), 0));
            readers_[spec.key] = [list] { return list->currentData().toString(); };
            editor = list;
        }
        editor->setToolTip(Display::tooltip(localized(spec.help)));
        form->addRow(new PlainLabel(localized(spec.label)),
                     named(editor, "setting." + qs(spec.key), localized(spec.label)));
    }
    if (profile.settings.empty()) {
        form->addRow(makeHint(tr("This device type has no settings of its own.")));
    }
}

Settings SettingsForm::settings() const {
    Settings settings;
    for (const auto& [key, read] : readers_) {
        if (const std::string value = normalizeTyped(read().toStdString()); !value.empty()) {
            settings[key] = value;
        }
    }
    return settings;
}

}  // namespace panelside
