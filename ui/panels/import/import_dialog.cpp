#include "ui/panels/import/import_dialog.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QHeaderView>
#include <QShortcut>
#include <QTableView>
#include <QVBoxLayout>

#include "core/import/list_profile.h"
#include "ui/models/import/list_preview_model.h"
#include "ui/panels/import/reading_form.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside::import {

ImportDialog::ImportDialog(QWidget* parent, const FileStore& files)
    : QDialog(parent),
      files_(files),
      source_(makeHint(
          tr("Open the vendor's list as CSV or text, or copy its cells in a spreadsheet and paste them."))),
      form_(new ReadingForm),
      model_(new ListPreviewModel(this)),
      table_(new QTableView),
      notices_(new Banner("importNotices")),
      summary_(new Banner("importSummary")),
      skipBad_(
          named(new QCheckBox(tr("Leave out the bad rows")), "skipBadRows", tr("Leave out the bad rows"))) {
    setObjectName("importDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import a register list"));
    styleTable(table_, "listPreview", tr("Preview"));
    table_->setModel(model_);
    table_->horizontalHeader()->setResizeContentsPrecision(100);
    form_->setEnabled(false);
    skipBad_->hide();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    next_ = buttons->addButton(tr("Next: connection…"), QDialogButtonBox::AcceptRole);
    next_->setObjectName("next");
    next_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(skipBad_, &QCheckBox::toggled, this, &ImportDialog::showSummary);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(skipBad_);
    bottom->addWidget(buttons, 1);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildSourceRow());
    layout->addWidget(form_);
    layout->addWidget(table_, 1);
    layout->addWidget(notices_);
    layout->addWidget(summary_);
    layout->addLayout(bottom);
    followCorrections();
    resize(1120, 600);
}

QLayout* ImportDialog::buildSourceRow() {
    const auto ask = [this] {
        askOpenPath(this, windowTitle(), tr("Register lists (*.csv *.tsv *.txt);;All files (*)"),
                    [this](const QString& path) { openFile(path, {}); });
    };
    new QShortcut(QKeySequence::Paste, this, [this] { paste(); });
    auto* row = new QHBoxLayout;
    row->addWidget(makeButton("openList", tr("&Open file…"), this, ask, themedIcon("open")));
    row->addWidget(makeButton("pasteList", tr("&Paste cells"), this, [this] { paste(); }));
    row->addWidget(source_, 1);
    return row;
}

void ImportDialog::followCorrections() {
    // Each correction voids those that rested on it.
    connect(form_, &ReadingForm::encodingChosen, this,
            [this](const std::string& encoding) { openFile(path_, encoding); });
    connect(form_, &ReadingForm::separatorChosen, this, [this](char separator) {
        options_ = {.separator = separator};
        readList();
    });
    connect(form_, &ReadingForm::headerLineChosen, this, [this](int line) {
        options_ = {.separator = model_->list().reading.separator, .headerLine = line};
        readList();
    });
    connect(form_, &ReadingForm::addressesChosen, this, [this](AddressStyle style) {
        options_.addresses = style;
        readList();
    });
}

void ImportDialog::openFile(const QString& path, const std::string& encoding) {
    auto text = files_.readText(path.toStdString(), encoding);
    if (!text) {
        form_->showReading(text_.encoding, model_->list().reading);
        const bool isWorkbook = QFileInfo(path).suffix().startsWith("xls", Qt::CaseInsensitive);
        summary_->showMessage(
            Tone::Fault,
            describe(text.error()) +
                (isWorkbook ? " " + tr("Save the workbook as CSV, or paste its cells.") : QString()));
        return;
    }
    path_ = path;
    text_ = std::move(*text);
    options_ = {};
    source_->setText(QFileInfo(path).fileName());
    readList();
}

void ImportDialog::paste() {
    path_.clear();
    text_ = {QGuiApplication::clipboard()->text().toStdString()};
    options_ = {};
    source_->setText(tr("Pasted cells"));
    readList();
}

void ImportDialog::readList() {
    const auto list = readRegisterList(text_.utf8, options_);
    model_->setList(list ? *list : RegisterList{.reading = options_, .fault = list.error()});
    form_->setEnabled(true);
    form_->showReading(text_.encoding, model_->list().reading);
    skipBad_->setChecked(false);
    showMeanings();
    showSummary();
    const auto& rows = model_->list().rows;
    if (const auto bad = std::ranges::find_if(rows, &ListRow::isBad);
        bad != rows.end() && !model_->list().fault) {
        table_->scrollTo(model_->index(1 + static_cast<int>(bad - rows.begin()), 0));
    }
}

void ImportDialog::showMeanings() {
    const Columns& columns = model_->list().reading.columns;
    table_->resizeColumnsToContents();
    const int digit = fontMetrics().horizontalAdvance('0');
    table_->setColumnWidth(
        ListPreviewModel::ResultColumn,
        std::clamp(table_->columnWidth(ListPreviewModel::ResultColumn), 30 * digit, 52 * digit));
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const int column = ListPreviewModel::FirstCellColumn + static_cast<int>(i);
        auto* meaning = named(new QComboBox, QString("meaning.%1").arg(i + 1),
                              model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        meaning->addItems(ListPreviewModel::meanings());
        meaning->setCurrentIndex(static_cast<int>(columns[i]));
        meaning->setMaxVisibleItems(kColumnKinds);
        // Later, since reading the list anew replaces this very widget.
        connect(
            meaning, &QComboBox::currentIndexChanged, this,
            [this, i](int index) { chooseMeaning(i, static_cast<Column>(index)); }, Qt::QueuedConnection);
        table_->setIndexWidget(model_->index(0, column), meaning);
        const int least = fontMetrics().horizontalAdvance(meaning->currentText()) + 5 * digit;
        table_->setColumnWidth(column,
                               std::clamp(table_->columnWidth(column), least, std::max(least, 28 * digit)));
    }
}

void ImportDialog::chooseMeaning(std::size_t column, Column meaning) {
    const ListOptions& reading = model_->list().reading;
    options_ = {reading.separator, reading.headerLine, reading.columns, options_.addresses};
    std::ranges::replace(options_.columns, meaning, Column::Unused);
    options_.columns.at(column) = meaning;
    readList();
    table_->indexWidget(model_->index(0, ListPreviewModel::FirstCellColumn + static_cast<int>(column)))
        ->setFocus();
}

void ImportDialog::showSummary() {
    const RegisterList& list = model_->list();
    QStringList notices;
    for (const Error& notice : list.notices) {
        notices += describe(notice);
    }
    notices_->showMessage(Tone::Warning, notices.join('\n'));
    const std::vector<Error> errors = list.errors();
    const std::size_t points = list.pointCount();
    if (errors.empty()) {
        summary_->showMessage(Tone::Good, tr("Points: %1. Every row could be read.").arg(points));
    } else if (points == 0) {
        summary_->showError(errors.front());
    } else {
        summary_->showMessage(Tone::Fault, tr("Points: %1. Bad rows: %2.").arg(points).arg(errors.size()) +
                                               " " + describe(errors.front()));
    }
    skipBad_->setVisible(points > 0 && !errors.empty());
    next_->setEnabled(points > 0 && (errors.empty() || skipBad_->isChecked()));
}

void ImportDialog::accept() {
    const std::string name =
        (path_.isEmpty() ? tr("Pasted list") : QFileInfo(path_).completeBaseName()).toStdString();
    const std::string profile = profileOfList(model_->list(), name, form_->wordOrder());
    QDialog::accept();
    emit imported(name, profile);
}

}  // namespace panelside::import
