#include "ui/panels/links/link_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QTabWidget>

#include "core/project/device_rows.h"
#include "ui/dialogs/link_form.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_guard.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/device_names.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

LinkDialog::LinkDialog(QWidget* parent, Plant& plant, int linkId)
    : QDialog(parent), plant_(plant), problem_(new Banner("linkProblem")) {
    setObjectName("linkDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Edit link"));
    connect(&plant, &Plant::aboutToReplace, this, &QDialog::reject);
    auto* tabs = named(new QTabWidget, "linkTabs", windowTitle());
    auto* usual = new QFormLayout(new QWidget);
    auto* advanced = new QFormLayout(new QWidget);
    form_ = new LinkForm(plant.services(), usual, advanced);
    form_->setLink(*plant.project().link(linkId));
    tabs->addTab(usual->parentWidget(), tr("Link"));
    tabs->addTab(advanced->parentWidget(), tr("Link options"));

    QStringList names;
    for (const DeviceConfig& device : plant.project().devicesOn(linkId)) {
        names += qs(device.name);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &LinkDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs, 1);
    layout->addWidget(
        makeHint(tr("This is how Panelside reaches %1. The devices' own settings are not changed.")
                     .arg(DeviceNames::few(names))));
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    form_->focusEndpoint();
    resize(600, 330);
}

void LinkDialog::accept() {
    const Status stored = form_->link().and_then([this](const LinkConfig& link) {
        const EditStep step(plant_, tr("edit link %1").arg(qs(link.endpoint())));
        return plant_.editProject([&](Project& project) {
            return checkNoStepTestOn(plant_, link.id).and_then([&] { return editLink(project, link); });
        });
    });
    if (stored) {
        QDialog::accept();
    } else {
        problem_->showError(stored.error());
    }
}

}  // namespace panelside
