#include "ui/panels/apb/shift_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

#include "core/base/strings.h"
#include "core/points/value.h"
#include "ui/models/apb/switch_model.h"
#include "ui/text/span_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::apb {
namespace {

/// Whole seconds, up to a year. A bare number is refused, since it names no unit.
std::optional<std::chrono::seconds> parseSpan(const QString& typed) {
    const std::string text = normalizeTyped(typed.toStdString());
    const auto span = Decimal::parse(text) ? std::nullopt : parseDuration(text);
    const std::chrono::milliseconds length(span ? span->toInteger().value_or(0) : 0);
    const auto seconds = std::chrono::floor<std::chrono::seconds>(length);
    return seconds == length && seconds.count() > 0 && seconds <= std::chrono::days(366)
               ? std::optional(seconds)
               : std::nullopt;
}

}  // namespace

ShiftDialog::ShiftDialog(QWidget* parent, SwitchModel& model, const std::vector<int>& rows)
    : QDialog(parent) {
    setObjectName("shiftDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Shift groups"));
    QStringList numbers;
    for (const int row : rows) {
        numbers += QString::number(row);
    }
    auto* span = named(new QLineEdit(SpanText::exact(std::chrono::hours(1))), "shiftSpan", tr("Time span"));
    span->selectAll();
    auto* direction = named(new QComboBox, "shiftDirection", tr("Direction"));
    direction->addItems({tr("Later"), tr("Earlier")});
    auto* problem = new Banner("shiftProblem");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&model, &QAbstractItemModel::modelReset, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, &model, rows, span, direction, problem] {
        const auto length = parseSpan(span->text());
        if (!length) {
            problem->showMessage(
                Tone::Fault,
                tr("Type whole seconds with their unit, such as 30 min, 1 h 15 min or 00:00:45."));
        } else if (const auto staged = model.shift(rows, direction->currentIndex() == 0 ? *length : -*length);
                   !staged) {
            problem->showError(staged.error());
        } else {
            accept();
        }
    });

    QLabel* hint =
        makeHint(tr("Groups to shift: %1. Nothing is written before the review.").arg(numbers.join(", ")));
    hint->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 50);
    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(hint);
    form->addRow(tr("&Time span:"), span);
    form->addRow(tr("&Direction:"), direction);
    form->addRow(problem);
    form->addRow(buttons);
}

}  // namespace panelside::apb
