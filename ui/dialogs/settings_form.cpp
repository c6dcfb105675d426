#include "ui/dialogs/settings_form.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

#include "core/profiles/common_settings.h"
#include "ui/text/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

SettingsForm::SettingsForm(const Profile& profile, const Settings& given, QWidget* parent) : QWidget(parent) {
    auto* form = new QFormLayout(this);
    for (const SettingSpec& spec : profile.settings) {
        addSetting(*form, spec, given);
    }

    auto* common = new QFormLayout(new QWidget);
    common->setContentsMargins({});
    bool isAnyGiven = false;
    for (const SettingSpec& spec : commonSettings()) {
        if (profile.findSetting(spec.key) == &spec) {
            addSetting(*common, spec, given);
            isAnyGiven = isAnyGiven || given.contains(spec.key);
        }
    }
    const QString title = tr("Timing and quirks");
    auto* fold = named(new QToolButton, "commonSettings", title);
    fold->setText(title);
    fold->setToolTip(tr("For a device that bends the protocol"));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setAutoRaise(true);
    fold->setCheckable(true);
    form->addRow(fold);
    form->addRow(common->parentWidget());
    const auto unfold = [fold, common](bool isOpen) {
        fold->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        common->parentWidget()->setVisible(isOpen);
    };
    // A setting that is in force is never hidden.
    fold->setChecked(isAnyGiven || profile.settings.empty());
    unfold(fold->isChecked());
    connect(fold, &QToolButton::toggled, this, unfold);
}

void SettingsForm::addSetting(QFormLayout& form, const SettingSpec& spec, const Settings& given) {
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
    form.addRow(new PlainLabel(localized(spec.label)),
                named(editor, "setting." + qs(spec.key), localized(spec.label)));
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
