#include "ui/widgets/long_job.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QVBoxLayout>

#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

QDialog* showWaiting(QWidget* parent, const QString& text) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("waiting");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Panelside");
    dialog->setMinimumWidth(320);
    auto* bar = named(new QProgressBar, "waitingBar", text);
    bar->setRange(0, 0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    // The Enter key that started the job may still be down.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setObjectName("stopWaiting");
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(new PlainLabel(text, dialog));
    layout->addWidget(bar);
    layout->addWidget(buttons);
    dialog->open();
    return dialog;
}

}  // namespace panelside
