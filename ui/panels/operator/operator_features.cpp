#include "ui/panels/operator/operator_features.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QLineEdit>

#include "core/tuning/errors.h"
#include "ui/panels/features.h"
#include "ui/panels/overview/overview_page.h"
#include "ui/panels/trends/form_dialog.h"
#include "ui/session/operator/operator_mode.h"
#include "ui/session/operator/operator_projects.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_tests.h"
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
        features.starters.emplace_back(keepModeWithProject);
        features.starters.emplace_back(openOnOverview);
    }

    static void askToDepart(Workspace& workspace, Departure departure, const std::function<void()>& proceed) {
        QWidget* window = workspace.dialogParent();
        // Each further click on the window's close button would stack up another.
        if (const auto* asking = window->findChild<FormDialog*>("departureDialog");
            asking != nullptr && asking->isVisible()) {
            return;
        }
        const bool closes = departure == Departure::Close;
        const QString action = closes ? tr("Close Panelside") : tr("Open another project");
        const OperatorMode& mode = workspace.plant().part<OperatorMode>();
        auto* dialog = new FormDialog("departureDialog", action, window);
        dialog->addText(closes
                            ? tr("While Panelside is closed, no alarm is shown or sounded.")
                            : tr("While another project is open, no alarm of this one is shown or sounded."));
        QObject::connect(dialog, &QDialog::accepted, window, proceed, Qt::QueuedConnection);
        askWithPin(*dialog, mode, action, [&mode](const QString& pin) { return mode.checkPin(pin); });
    }

private:
    /// Without a PIN, a stray Enter must not confirm.
    static void askWithPin(FormDialog& dialog, const OperatorMode& mode, const QString& action,
                           const std::function<Status(const QString&)>& commit) {
        QLineEdit* pin = mode.hasPin() ? dialog.add<QLineEdit>("pin", tr("PIN")) : nullptr;
        if (pin != nullptr) {
            pin->setEchoMode(QLineEdit::Password);
        }
        dialog.ask(
            action, [pin, commit] { return commit(pin != nullptr ? pin->text() : QString()); },
            pin != nullptr ? FormDialog::Enter::Confirms : FormDialog::Enter::Cancels);
    }

    /// The window does this and not the plant, since a recorder's plant is always read-only.
    static void keepModeWithProject(Workspace& workspace) {
        Plant& plant = workspace.plant();
        const auto keep = [&plant] { setOpensInOperatorMode(plant.path(), plant.isReadOnly()); };
        QObject::connect(&plant, &Plant::readOnlyChanged, workspace.dialogParent(), keep);
        QObject::connect(&plant, &Plant::replaced, workspace.dialogParent(), [&plant, keep] {
            if (opensInOperatorMode(plant.path())) {
                plant.part<OperatorMode>().enter();
            }
            keep();
        });
    }

    static void openOnOverview(Workspace& workspace) {
        Plant& plant = workspace.plant();
        const auto showOverview = [&workspace] {
            if (workspace.plant().isReadOnly() && !workspace.plant().devices().empty()) {
                workspace.showPage(kOverviewPageId);
            }
        };
        // Queued, to come after the window has gone to the page that the project remembers.
        QObject::connect(&plant, &Plant::readOnlyChanged, workspace.dialogParent(), showOverview,
                         Qt::QueuedConnection);
        QObject::connect(&plant, &Plant::replaced, workspace.dialogParent(), showOverview,
                         Qt::QueuedConnection);
    }

    static void askToEnter(Workspace& workspace) {
        OperatorMode& mode = workspace.plant().part<OperatorMode>();
        auto* dialog = new FormDialog("enterOperatorDialog", tr("Operator mode"), workspace.dialogParent());
        dialog->addText(tr(
            "The window shows the overview, and this project opens so on this computer until the mode is left. Nothing on a device can be changed; alarms, recording, notes and reports go on."));
        auto* guarded = dialog->add<QCheckBox>("usePin", {});
        guarded->setText(tr("Ask for a PIN to leave it, or to close the project"));
        guarded->setChecked(mode.hasPin());
        auto* pin = dialog->add<QLineEdit>("pin", tr("PIN"));
        pin->setPlaceholderText(mode.hasPin() ? tr("as before") : tr("4 to 8 digits"));
        pin->setEnabled(guarded->isChecked());
        QObject::connect(guarded, &QCheckBox::toggled, pin, &QWidget::setEnabled);
        dialog->addText(tr(
            "The PIN guards against accidents. It is no security: whoever can start Panelside as an engineer can do without it."));
        dialog->ask(tr("Enter operator mode"), [=, &mode, &workspace] {
            if (workspace.plant().part<StepTests>().isAnyUnderWay()) {
                return Status(fail(errc::kStepTestUnderWay));
            }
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
        askWithPin(*dialog, mode, tr("Leave operator mode"),
                   [&mode](const QString& pin) { return mode.leave(pin); });
    }
};

}  // namespace

void addOperatorFeatures(Features& features) {
    OperatorCommands::addTo(features);
}

void withholdFromOperators(Features& features) {
    const QStringList tabs = {"registers", "dam-module", "dam-eeprom", "tuning"};
    std::erase_if(features.panels, [&](const PanelEntry& panel) { return tabs.contains(panel.id); });
    std::erase_if(features.pages, [](const PageEntry& page) { return page.id == "monitor"; });
}

void confirmDeparture(Workspace& workspace, Departure departure, const std::function<void()>& proceed) {
    if (workspace.plant().isReadOnly() && !workspace.plant().devices().empty()) {
        OperatorCommands::askToDepart(workspace, departure, proceed);
    } else {
        proceed();
    }
}

}  // namespace panelside
