#include "ui/panels/import/place_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QTabWidget>

#include "ui/dialogs/link_form.h"
#include "ui/session/plant.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::import {

PlaceDialog::PlaceDialog(QWidget* parent, Plant& plant, const std::optional<DevicePlace>& known)
    : QDialog(parent), unit_(named(new QSpinBox, "unit", tr("Unit"))), problem_(new Banner("placeProblem")) {
    setObjectName("placeDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Read the device"));
    auto* tabs = named(new QTabWidget, "placeTabs", windowTitle());
    auto* usual = new QFormLayout(new QWidget);
    auto* advanced = new QFormLayout(new QWidget);
    link_ = new LinkForm(plant.services(), usual, advanced);
    usual->addRow(tr("&Unit"), unit_);
    usual->addRow(makeHint(tr("A few of the list's registers are read. Nothing is written.")));
    tabs->addTab(usual->parentWidget(), tr("Device"));
    tabs->addTab(advanced->parentWidget(), tr("Link options"));
    unit_->setRange(0, 255);
    unit_->setValue(known ? known->unit : 1);
    link_->setLink(known ? known->link : LinkConfig());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &PlaceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs, 1);
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    resize(560, 280);
}

void PlaceDialog::accept() {
    const auto link = link_->link();
    if (!link) {
        problem_->showError(link.error());
        return;
    }
    emit chosen({*link, unit_->value()});
    QDialog::accept();
}

}  // namespace panelside::import
