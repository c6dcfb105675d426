#include "ui/panels/import/import_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QTableView>
#include <QVBoxLayout>

#include "core/import/errors.h"
#include "ui/models/import/list_preview_model.h"
#include "ui/panels/import/place_dialog.h"
#include "ui/panels/import/question_list.h"
#include "ui/panels/import/reading_form.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside::import {
namespace {

/// What a row became says little without its name, which a wide list has far to the right.
void putNamesFirst(QHeaderView& header, const RegisterList& list) {
    for (int column = 0; column < header.count(); ++column) {
        header.moveSection(header.visualIndex(column), column);
    }
    if (const auto names = indexOf(list.columns, Column::Name); names && !list.fault) {
        header.moveSection(ListPreviewModel::FirstCellColumn + static_cast<int>(*names),
                           ListPreviewModel::FirstCellColumn);
    }
}

}  // namespace

ImportDialog::ImportDialog(QWidget* parent, Plant& plant, int deviceId)
    : QDialog(parent),
      session_(new ListSession(plant, this)),
      source_(makeHint(tr(
          "Open the vendor's workbook or CSV file, or paste a table from a spreadsheet, PDF or web page."))),
      form_(new ReadingForm),
      model_(new ListPreviewModel(this)),
      table_(new QTableView),
      questions_(new QuestionList),
      deviceProblem_(new Banner("importDeviceProblem")),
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
    next_ = buttons->addButton(deviceId == 0 ? tr("Next: connection…") : tr("Next…"),
                               QDialogButtonBox::AcceptRole);
    next_->setObjectName("next");
    next_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(skipBad_, &QCheckBox::toggled, this, &ImportDialog::showSummary);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(summary_, 1);
    bottom->addWidget(skipBad_);
    bottom->addWidget(buttons);

    auto* preview = new QVBoxLayout(new QWidget);
    preview->setContentsMargins({});
    preview->addWidget(table_, 1);
    preview->addWidget(notices_);
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->addWidget(buildQuestionSide(plant, deviceId));
    sides->addWidget(preview->parentWidget());
    sides->setSizes({430, 790});

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildSourceRow());
    layout->addWidget(form_);
    layout->addWidget(sides, 1);
    layout->addLayout(bottom);
    followCorrections();
    followSession();
    resize(QSize(1240, 640).boundedTo(screen()->availableSize() - QSize(16, 48)));
}

QLayout* ImportDialog::buildSourceRow() {
    const auto ask = [this] {
        askOpenPath(
            this, windowTitle(),
            tr("Register lists (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt *.md *.mbc *.mbs);;All files (*)"),
            [this](const QString& path) { session_->open(path); });
    };
    const auto paste = [this] { session_->paste(QApplication::clipboard()->text(), tr("Pasted list")); };
    new QShortcut(QKeySequence::Paste, this, paste);
    auto* row = new QHBoxLayout;
    row->addWidget(makeButton("openList", tr("&Open file…"), this, ask, themedIcon("open")));
    row->addWidget(makeButton("pasteList", tr("&Paste cells"), this, paste));
    row->addWidget(source_, 1);
    return row;
}

QWidget* ImportDialog::buildQuestionSide(Plant& plant, int deviceId) {
    if (const LiveDevice* device = plant.device(deviceId)) {
        session_->readDevice({device->link(), device->config().unit});
    }
    const auto read = [this, &plant, deviceId] {
        if (deviceId != 0 && place()) {
            session_->readDevice(*place());
            return;
        }
        auto* dialog = new PlaceDialog(this, plant, place());
        connect(dialog, &PlaceDialog::chosen, this, [this](const DevicePlace& chosen) {
            deviceProblem_->showMessage(Tone::Plain, tr("Reading the device…"));
            session_->readDevice(chosen);
        });
        dialog->open();
    };
    questionSide_ = new QWidget;
    questionSide_->hide();
    // The answers do not wrap.
    questionSide_->setMinimumWidth(52 * fontMetrics().horizontalAdvance('0'));
    auto* column = new QVBoxLayout(questionSide_);
    column->setContentsMargins({});
    column->addWidget(questions_, 1);
    column->addWidget(deviceProblem_);
    readDevice_ = makeButton("readDevice", tr("&Show live values from the device…"), this, read);
    column->addWidget(readDevice_);
    return questionSide_;
}

void ImportDialog::followCorrections() {
    // Each correction voids those that rested on it.
    connect(form_, &ReadingForm::encodingChosen, this,
            [this](const std::string& encoding) { session_->open(session_->path(), encoding); });
    connect(form_, &ReadingForm::separatorChosen, this,
            [this](char separator) { session_->setOptions({.separator = separator}); });
    connect(form_, &ReadingForm::headerLineChosen, this, [this](int line) {
        Answers kept = session_->options().answers;
        std::erase_if(kept, [](const auto& answer) { return answer.first != "sheet"; });
        session_->setOptions({session_->list()->separator, line, kept});
    });
    connect(form_, &ReadingForm::addressesChosen, this,
            [this](const Addressing& addressing) { session_->answer("addresses", addressing.name()); });
    connect(questions_, &QuestionList::answered, session_, &ListSession::answer);
    connect(questions_, &QuestionList::columnChosen, this, &ImportDialog::chooseMeaning);
    connect(questions_, &QuestionList::rowWanted, this, [this](std::size_t row) {
        const QModelIndex cell = model_->index(1 + static_cast<int>(row), 0);
        table_->setCurrentIndex(cell);
        table_->scrollTo(cell, QAbstractItemView::PositionAtCenter);
    });
    connect(questions_, &QuestionList::columnWanted, this, [this](std::size_t column) {
        const QModelIndex cell =
            model_->index(0, ListPreviewModel::FirstCellColumn + static_cast<int>(column));
        table_->scrollTo(cell, QAbstractItemView::PositionAtCenter);
        if (QWidget* meaning = table_->indexWidget(cell)) {
            meaning->setFocus();
        }
    });
}

void ImportDialog::followSession() {
    connect(session_, &ListSession::busyChanged, this, &ImportDialog::showSummary);
    connect(session_, &ListSession::listChanged, this, &ImportDialog::showList);
    connect(session_, &ListSession::openFailed, this, [this](const Error& error) {
        openFailure_ = error;
        form_->showReading(session_->file().encoding, *session_->list());
    });
    connect(session_, &ListSession::evidenceArrived, this, [this](const std::optional<Error>& failure) {
        deviceProblem_->showMessage(Tone::Fault, failure ? describe(*failure) : QString());
        questions_->showQuestions(*session_->list(), session_->evidence());
    });
    connect(session_, &ListSession::profileMade, this, [this](const OwnProfile& profile) {
        QDialog::accept();
        emit imported(session_->file().name, profile);
    });
}

void ImportDialog::showList() {
    const RegisterList& list = *session_->list();
    const QWidget* focused = QApplication::focusWidget();
    const QString focusName = table_->isAncestorOf(focused) ? focused->objectName() : QString();
    openFailure_.reset();
    source_->setText(session_->path().isEmpty() ? tr("Pasted cells")
                                                : QFileInfo(session_->path()).fileName());
    model_->setList(session_->list());
    form_->showReading(session_->file().encoding, list);
    questionSide_->setVisible(!list.questions.empty() || QuestionList::lacksColumns(list));
    readDevice_->setVisible(!list.fault);
    table_->setColumnHidden(ListPreviewModel::ResultColumn, list.fault.has_value());
    questions_->showQuestions(list, {});
    skipBad_->setChecked(false);
    showMeanings();
    putNamesFirst(*table_->horizontalHeader(), list);
    QStringList notices;
    for (const Error& notice : list.notices) {
        notices += describe(notice);
    }
    notices_->showMessage(Tone::Plain, notices.join(' ').simplified());
    if (!focusName.isEmpty() &&
        table_->indexWidget(model_->index(0, ListPreviewModel::FirstCellColumn)) != nullptr) {
        const auto boxes = table_->findChildren<QComboBox*>(focusName);
        (boxes.isEmpty() ? static_cast<QWidget*>(table_) : boxes.back())->setFocus();
    } else if (const auto bad = std::ranges::find_if(list.rows, &ListRow::isBad);
               bad != list.rows.end() && !list.fault && list.openQuestionCount() == 0) {
        table_->scrollTo(model_->index(1 + static_cast<int>(bad - list.rows.begin()), 0));
    }
}

void ImportDialog::showMeanings() {
    const Columns& columns = session_->list()->columns;
    table_->resizeColumnsToContents();
    const int digit = fontMetrics().horizontalAdvance('0');
    table_->setColumnWidth(
        ListPreviewModel::ResultColumn,
        std::clamp(table_->columnWidth(ListPreviewModel::ResultColumn), 30 * digit, 56 * digit));
    const QStringList meanings = ListPreviewModel::meanings();
    QWidget* previous = table_;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const int column = ListPreviewModel::FirstCellColumn + static_cast<int>(i);
        auto* meaning = named(new QComboBox, QString("meaning.%1").arg(i + 1),
                              model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        meaning->addItems(meanings);
        meaning->setCurrentIndex(static_cast<int>(columns[i]));
        meaning->setMaxVisibleItems(kColumnKinds);
        connect(meaning, &QComboBox::currentIndexChanged, this,
                [this, i](int index) { chooseMeaning(i, static_cast<Column>(index)); });
        table_->setIndexWidget(model_->index(0, column), meaning);
        setTabOrder(std::exchange(previous, meaning), meaning);
        const int least = fontMetrics().horizontalAdvance(meaning->currentText()) + 5 * digit;
        table_->setColumnWidth(column,
                               std::clamp(table_->columnWidth(column), least, std::max(least, 24 * digit)));
    }
}

void ImportDialog::chooseMeaning(std::size_t column, Column meaning) {
    ListOptions options = session_->options();
    const std::string name(columnName(meaning));
    if (meaning != Column::Unused && meaning != Column::Description) {
        std::erase_if(options.answers, [&](const auto& answer) {
            return answer.first.starts_with("column.") && answer.second == name;
        });
    }
    options.answers["column." + std::to_string(column + 1)] = name;
    session_->setOptions(std::move(options));
}

void ImportDialog::showSummary() {
    const RegisterList& list = *session_->list();
    const std::size_t points = list.pointCount();
    const auto bad = list.fault ? 0 : std::ranges::count_if(list.rows, &ListRow::isBad);
    const std::size_t open = list.openQuestionCount();
    const QString counted = tr("Points: %1.").arg(points) + " ";
    if (session_->isBusy()) {
        summary_->showMessage(Tone::Plain, tr("Reading the list…"));
    } else if (!openFailure_ && QuestionList::lacksColumns(list)) {
        summary_->showMessage(
            Tone::Warning, tr("The columns for name and address were not found. Choose them on the left."));
    } else if (openFailure_ || list.fault) {
        summary_->showError(openFailure_ ? *openFailure_ : *list.fault);
    } else if (open > 0) {
        summary_->showMessage(
            Tone::Warning,
            counted + tr("Questions to answer: %1. Until then, the preview shows the likeliest reading.")
                          .arg(open));
    } else if (bad > 0) {
        summary_->showMessage(Tone::Fault,
                              counted + tr("Bad rows: %1.").arg(bad) + " " +
                                  describe(std::ranges::find_if(list.rows, &ListRow::isBad)->point.error()));
    } else if (points == 0) {
        summary_->showError(errc::kEmptyList);
    } else {
        const std::size_t skipped = list.rows.size() - points;
        summary_->showMessage(Tone::Good,
                              counted + (skipped == 0 ? tr("Every row could be read.")
                                                      : tr("Rows that hold no value: %1.").arg(skipped)));
    }
    // An answer to the old list would be taken for the new one, or cancel its opening.
    questionSide_->setEnabled(!session_->isOpening());
    table_->setEnabled(!session_->isOpening());
    form_->setEnabled(!session_->isOpening() && (!list.columns.empty() || list.fault));
    skipBad_->setVisible(points > 0 && bad > 0 && open == 0);
    // After a file that failed, going on would import the list from before.
    next_->setEnabled(!session_->isBusy() && !openFailure_ && points > 0 && open == 0 &&
                      (bad == 0 || skipBad_->isChecked()));
}

void ImportDialog::accept() {
    session_->makeProfile();
}

}  // namespace panelside::import
