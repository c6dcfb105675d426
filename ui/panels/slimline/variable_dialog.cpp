#include "ui/panels/slimline/variable_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

#include "ui/session/live_device.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::slimline {
namespace {

/// The first place after all the variables at which every type may start.
Variable nextFreeVariable(const DeviceConfig& config) {
    int end = 0;
    for (const Variable& variable : variablesOf(config)) {
        end = std::max(end, variable.location.byte + variable.location.size +
                                (variable.location.type == "STRING" ? 1 : 0));
    }
    return {.location = {std::min((end + 3) / 4 * 4, kMemorySize - 4), "INT", 2}};
}

}  // namespace

VariableDialog::VariableDialog(QWidget* parent, LiveDevice& device, const std::optional<Variable>& edited)
    : QDialog(parent),
      device_(device),
      replaced_(edited ? std::optional(edited->location) : std::nullopt),
      form_(new QFormLayout(this)),
      name_(named(new QLineEdit, "variableName", tr("Name"))),
      byte_(named(new QSpinBox, "variableByte", tr("Address"))),
      type_(named(new QComboBox, "variableType", tr("Type"))),
      length_(named(new QSpinBox, "stringLength", tr("Length"))),
      unit_(named(new QLineEdit, "variableUnit", tr("Unit"))),
      comment_(named(new QLineEdit, "variableComment", tr("Comment"))),
      isSetting_(named(new QCheckBox(tr("It is a &setting: restore it from backups")), "variableIsSetting",
                       tr("Setting"))),
      problem_(new Banner("variableProblem")) {
    setObjectName("variableDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(edited ? tr("Edit variable") : tr("Add variable"));
    fill(edited.value_or(nextFreeVariable(device.config())));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &VariableDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    name_->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 40);
    form_->setSizeConstraint(QLayout::SetFixedSize);
    form_->addRow(tr("&Name:"), name_);
    form_->addRow(tr("&Address (byte):"), byte_);
    form_->addRow(tr("&Type:"), type_);
    form_->addRow(tr("&Length:"), length_);
    form_->addRow(tr("&Unit:"), unit_);
    form_->addRow(tr("Co&mment:"), comment_);
    form_->addRow(isSetting_);
    form_->addRow(problem_);
    form_->addRow(buttons);
    connect(byte_, &QSpinBox::valueChanged, this, &VariableDialog::check);
    connect(length_, &QSpinBox::valueChanged, this, &VariableDialog::check);
    connect(type_, &QComboBox::currentIndexChanged, this, &VariableDialog::check);
    check();
}

void VariableDialog::fill(const Variable& variable) {
    constexpr int usualLength = 32;
    name_->setText(qs(variable.name));
    byte_->setRange(0, kMemorySize - 1);
    byte_->setValue(variable.location.byte);
    for (const std::string& type : iecTypeNames()) {
        type_->addItem(qs(type));
    }
    type_->setCurrentText(qs(variable.location.type));
    length_->setRange(1, kLongestString);
    length_->setValue(variable.location.type == "STRING" ? variable.location.size : usualLength);
    unit_->setText(qs(variable.unit));
    comment_->setText(qs(variable.comment));
    isSetting_->setChecked(variable.isSetting);
}

Result<Variable> VariableDialog::typed() const {
    const Location wanted{byte_->value(), type_->currentText().toStdString(), length_->value()};
    return makeLocation(wanted.byte, wanted.typeText()).map([this](const Location& location) {
        const auto text = [](const QLineEdit* field) { return field->text().trimmed().toStdString(); };
        return Variable{text(name_), location, text(comment_), text(unit_), isSetting_->isChecked()};
    });
}

void VariableDialog::check() {
    // Setting a prefix moves the cursor, and this is also called while a number is being typed.
    if (const QString prefix = qs(declaredPrefix(type_->currentText().toStdString()));
        prefix != byte_->prefix()) {
        byte_->setPrefix(prefix);
    }
    form_->setRowVisible(length_, type_->currentText() == "STRING");
    auto variable = typed();
    if (!variable) {
        problem_->showError(variable.error());
        return;
    }
    std::vector<Variable> others = variablesOf(device_.config());
    std::erase_if(others, [this](const Variable& other) { return other.location == replaced_; });
    variable->name = declaredAddress(variable->location.name()).value();
    const auto overlap = overlapWarning(*variable, others);
    problem_->showMessage(Tone::Warning, overlap ? describe(*overlap) : QString());
}

void VariableDialog::accept() {
    DeviceConfig config = device_.config();
    const Status stored =
        typed()
            .and_then([&](const Variable& variable) { return putVariable(config, variable, replaced_); })
            .and_then([&] { return device_.setConfig(config); });
    if (stored) {
        QDialog::accept();
    } else {
        problem_->showError(stored.error());
    }
}

}  // namespace panelside::slimline
