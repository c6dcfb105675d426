#include "ui/panels/trends/form_dialog.h"

#include <QDialogButtonBox>
#include <QPushButton>

#include "ui/text/error_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

FormDialog::FormDialog(const char* name, const QString& title, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), refusal_(new PlainLabel({}, this)) {
    setObjectName(name);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(440);
    refusal_->setObjectName("refusal");
    refusal_->setWordWrap(true);
    setTone(refusal_, Tone::Fault);
    refusal_->hide();
    auto* column = new QVBoxLayout(this);
    column->addLayout(form_);
    column->addWidget(refusal_);
}

void FormDialog::addLabelled(const QString& label, QWidget* field) {
    form_->addRow(label, field);
    // It may hold a user's name for a point.
    if (auto* made = qobject_cast<QLabel*>(form_->labelForField(field))) {
        made->setTextFormat(Qt::PlainText);
    }
}

void FormDialog::addText(const QString& text) {
    auto* label = new PlainLabel(text, this);
    label->setWordWrap(true);
    form_->addRow(label);
}

void FormDialog::ask(const QString& okText, std::function<Status()> commit, Enter enter) {
    askAndWait(
        okText, [this, commit = std::move(commit)] { finish(commit()); }, enter);
}

void FormDialog::askAndWait(const QString& okText, const std::function<void()>& start, Enter enter) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    buttons->button(QDialogButtonBox::Ok)->setText(okText);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    layout()->addWidget(buttons);
    if (enter == Enter::Cancels) {
        buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
        buttons->button(QDialogButtonBox::Cancel)->setFocus();
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, start);
    open();
}

void FormDialog::finish(const Status& outcome) {
    if (outcome) {
        accept();
        return;
    }
    refusal_->setText(describe(outcome.error()));
    refusal_->show();
    resize(width(), layout()->totalHeightForWidth(width()));
}

}  // namespace panelside
