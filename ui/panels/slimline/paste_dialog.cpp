#include "ui/panels/slimline/paste_dialog.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QTableWidget>
#include <QVBoxLayout>

#include "core/devices/slimline/declarations.h"
#include "ui/session/live_device.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::slimline {
namespace {

void showDeclared(QTableWidget& table, int row, const Declared& entry, const std::vector<Variable>& all) {
    const auto& variable = entry.variable;
    const auto problem = variable ? overlapWarning(*variable, all) : variable.error();
    const QStringList cells = {QString::number(entry.line), variable ? qs(variable->name) : "—",
                               variable ? qs(declaredAddress(variable->location.name()).value() + " : " +
                                             variable->location.typeText())
                                        : "—",
                               problem ? describe(*problem) : qs(variable->comment)};
    for (int column = 0; column < cells.size(); ++column) {
        table.setItem(row, column, new QTableWidgetItem(cells[column]));
    }
    QTableWidgetItem* note = table.item(row, table.columnCount() - 1);
    note->setToolTip(Display::tooltip(note->text()));
    if (problem) {
        note->setIcon(toneIcon(variable ? Tone::Warning : Tone::Fault));
        note->setForeground(toneColor(variable ? Tone::Warning : Tone::Fault));
    }
}

}  // namespace

PasteDialog::PasteDialog(QWidget* parent, LiveDevice& device)
    : QDialog(parent),
      device_(device),
      text_(named(new QPlainTextEdit, "declarations", tr("Declarations"))),
      table_(new QTableWidget(0, 4)),
      summary_(new Banner("pasteSummary")) {
    setObjectName("pasteDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Paste declarations"));
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setPlaceholderText("Speed AT %MD100.64 : REAL;");
    text_->setTabChangesFocus(true);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    if (const QString clipped = QGuiApplication::clipboard()->text();
        clipped.contains(':') && clipped.size() <= qsizetype{kMaxDeclarationBytes}) {
        text_->setPlainText(clipped);
    }
    styleTable(table_, "declared", tr("How the lines are read"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setHorizontalHeaderLabels({tr("Line"), tr("Name"), tr("Address and type"), tr("Note")});
    const int letter = fontMetrics().horizontalAdvance('0');
    table_->setColumnWidth(0, 6 * letter);
    table_->setColumnWidth(1, 18 * letter);
    table_->setColumnWidth(2, 23 * letter);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    add_ = named(buttons->addButton(tr("&Add variables"), QDialogButtonBox::AcceptRole), "ok",
                 tr("Add variables"));
    connect(buttons, &QDialogButtonBox::accepted, this, &PasteDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHint(tr(
        "Paste the variables from the PLC's program. One whose name is in the table already moves to its new address.")));
    layout->addWidget(text_, 2);
    layout->addWidget(table_, 3);
    layout->addWidget(summary_);
    layout->addWidget(buttons);
    resize(115 * letter, 30 * fontMetrics().height());

    typing_.setSingleShot(true);
    typing_.setInterval(std::chrono::milliseconds(200));
    connect(text_, &QPlainTextEdit::textChanged, &typing_, qOverload<>(&QTimer::start));
    connect(&typing_, &QTimer::timeout, this, &PasteDialog::preview);
    preview();
}

DeviceConfig PasteDialog::preview() {
    DeviceConfig config = device_.config();
    const auto parsed = parseDeclarations(text_->toPlainText().toStdString());
    std::vector<Declared> declared = parsed.value_or(std::vector<Declared>());
    adoptDeclared(config, declared);
    const std::vector<Variable> all = variablesOf(config);
    table_->setRowCount(static_cast<int>(declared.size()));
    int good = 0;
    for (int row = 0; row < table_->rowCount(); ++row) {
        showDeclared(*table_, row, declared[row], all);
        good += declared[row].variable ? 1 : 0;
    }
    const int bad = table_->rowCount() - good;
    if (parsed) {
        summary_->showMessage(
            Tone::Warning,
            bad == 0 ? QString()
                     : tr("To be added: %1. Left out, for the reasons above: %2.").arg(good).arg(bad));
    } else {
        summary_->showError(parsed.error());
    }
    add_->setEnabled(good > 0);
    return config;
}

void PasteDialog::accept() {
    if (const auto stored = device_.setConfig(preview()); stored) {
        QDialog::accept();
    } else {
        summary_->showError(stored.error());
    }
}

}  // namespace panelside::slimline
