#include "ui/panels/operator/operator_features.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QLineEdit>

#include "ui/panels/features.h"
#include "ui/panels/trends/form_dialog.h"
#include "ui/panels/trends/trend_features.h"
#include "ui/session/operator/operator_mode.h"
#include "ui/session/plant.h"
#include "ui/text/operator/errors.h"

namespace panelside {
namespace {

class OperatorCommands {
    Q_DECLARE_TR_FUNCTIONS(OperatorCommands)

public:
    static void addTo(Features& features) {
        features.commands.push_back({.id = "enterOperatorMode",
                                     .menu = Command::Menu::View,
                                     .title = tr("&Operator mode…"),
                                     .icon = "lock",
                                     .run = askToEnter});
        features.commands.push_back({.id = "leaveOperatorMode",
                                     .menu = Command::Menu::View,
                                     .title = tr("Leave &operator mode…"),
                                     .icon = "lock",
                                     .allowedInOperatorMode = true,
                                     .onlyInOperatorMode = true,
                                     .onToolBar = true,
                                     .run = askToLeave});
        features.starters.emplace_back(openOnTrends);
    }

private:
    static void openOnTrends(Workspace& workspace) {
        Plant& plant = workspace.plant();
        const auto showTrends = [&workspace] {
            if (workspace.plant().isReadOnly() && !workspace.plant().devices().empty()) {
                workspace.showPage(kTrendsPageId);
            }
        };
        // Queued, to come after the window has gone to the page that the project remembers.
        QObject::connect(&plant, &Plant::readOnlyChanged, workspace.dialogParent(), showTrends,
                         Qt::QueuedConnection);
        QObject::connect(&plant, &Plant::replaced, workspace.dialogParent(), showTrends,
                         Qt::QueuedConnection);
    }

    static void askToEnter(Workspace& workspace) {
        OperatorMode& mode = workspace.plant().part<OperatorMode>();
        auto* dialog = new FormDialog("enterOperatorDialog", tr("Operator mode"), workspace.dialogParent());
        dialog->addText(tr(
            "The window shows the trends with large values. Nothing on a device can be changed; recording, notes and export go on."));
        auto* guarded = dialog->add<QCheckBox>("usePin", {});
        guarded->setText(tr("Ask for a PIN to leave it"));
        guarded->setChecked(mode.hasPin());
        auto* pin = dialog->add<QLineEdit>("pin", tr("PIN"));
        pin->setPlaceholderText(mode.hasPin() ? tr("as before") : tr("4 to 8 digits"));
        pin->setEnabled(guarded->isChecked());
        QObject::connect(guarded, &QCheckBox::toggled, pin, &QWidget::setEnabled);
        dialog->addText(tr(
            "The PIN guards against accidents. It is no security: whoever can start Panelside again can do without it."));
        dialog->ask(tr("Enter operator mode"), [=, &mode] {
            Status status;
            if (!guarded->isChecked() || !pin->text().isEmpty()) {
                status = mode.setPin(guarded->isChecked() ? pin->text() : QString());
            } else if (!mode.hasPin()) {
                status = fail(errc::kBadPin);
            }
            return status.map([&] { mode.enter(); });
        });
    }

    static void askToLeave(Workspace& workspace) {
        OperatorMode& mode = workspace.plant().part<OperatorMode>();
        auto* dialog =
            new FormDialog("leaveOperatorDialog", tr("Leave operator mode"), workspace.dialogParent());
        dialog->addText(tr(
            "Outside operator mode, values can be written to the devices, and that changes what the plant does."));
        QLineEdit* pin = mode.hasPin() ? dialog->add<QLineEdit>("pin", tr("PIN")) : nullptr;
        if (pin != nullptr) {
            pin->setEchoMode(QLineEdit::Password);
        }
        dialog->ask(
            tr("Leave operator mode"),
            [pin, &mode] { return mode.leave(pin != nullptr ? pin->text() : QString()); },
            pin != nullptr ? FormDialog::Enter::Confirms : FormDialog::Enter::Cancels);
    }
};

}  // namespace

void addOperatorFeatures(Features& features) {
    OperatorCommands::addTo(features);
}

}  // namespace panelside
