#include "ui/panels/editor/point_editor.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QVBoxLayout>
#include <array>

#include "core/devices/factory.h"
#include "ui/models/editor/draft_model.h"
#include "ui/panels/editor/edit_notices.h"
#include "ui/panels/editor/editor_dialogs.h"
#include "ui/panels/editor/live_box.h"
#include "ui/panels/editor/point_form.h"
#include "ui/panels/import/import_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/editor/editor_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/long_job.h"
#include "ui/widgets/prompts.h"

namespace panelside::editor {

PointEditor::PointEditor(QWidget* parent, LiveDevice& device, PointDraft draft)
    : QDialog(parent),
      editing_(new PointEditing(device, std::move(draft), this)),
      filter_(new QSortFilterProxyModel(this)),
      table_(new QTableView),
      live_(new LiveBox(*editing_)),
      form_(new PointForm(*editing_)),
      problem_(new Banner("editorProblem")),
      history_(new Banner("historyNotice")) {
    setObjectName("pointEditor");
    setWindowTitle(tr("Points of %1").arg(device.name()));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildToolRow());
    auto* middle = new QHBoxLayout;
    layout->addLayout(middle, 1);
    middle->setSpacing(14);
    middle->addWidget(table_, 5);
    auto* side = new QVBoxLayout;
    middle->addLayout(side, 3);
    side->addWidget(live_);
    side->addWidget(form_, 1);
    layout->addWidget(problem_);
    layout->addWidget(history_);
    layout->addLayout(buildButtonRow());
    buildTable();
    resize(QSize(1240, 640).boundedTo(screen()->availableSize() - QSize(16, 48)));

    connect(form_, &PointForm::edited, this, [this](const std::optional<Error>& refusal) {
        showOutcome(refusal ? fail(*refusal) : Status());
    });
    connect(editing_, &PointEditing::aboutToChange, this, [this](bool rowsChange) {
        if (rowsChange) {
            table_->clearSelection();
        }
    });
    connect(editing_, &PointEditing::changed, this, &PointEditor::showChange);
    connect(&device, &QObject::destroyed, this, [this] { delete this; });
    table_->selectRow(0);
    table_->setFocus();
    showChange();
}

PointEditor::~PointEditor() {
    // A field that loses the focus now must not take effect.
    form_->showRows({});
}

QLayout* PointEditor::buildToolRow() {
    search_ = named(new QLineEdit, "search", tr("Search"));
    search_->setPlaceholderText(tr("Search by name, description, group or address"));
    search_->setClearButtonEnabled(true);
    search_->addAction(themedIcon("search", Tone::Muted), QLineEdit::LeadingPosition);
    connect(search_, &QLineEdit::textChanged, filter_, &QSortFilterProxyModel::setFilterFixedString);
    new QShortcut(QKeySequence::Find, this, [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    remove_ = makeButton(
        "removePoints", tr("Re&move"), this, [this] { removePoints(); }, themedIcon("remove"));
    undo_ = makeButton("undo", tr("&Undo"), this, [this] { editing_->undo(); });
    redo_ = makeButton("redo", tr("&Redo"), this, [this] { editing_->redo(); });
    new QShortcut(QKeySequence::Undo, this, [this] { editing_->undo(); });
    new QShortcut(QKeySequence::Redo, this, [this] { editing_->redo(); });
    new QShortcut(
        QKeySequence::Delete, table_, [this] { removePoints(); }, Qt::WidgetShortcut);

    auto* row = new QHBoxLayout;
    row->addWidget(search_, 1);
    row->addWidget(makeButton(
        "addPoints", tr("&Add…"), this, [this] { addPoints(); }, themedIcon("add")));
    for (QPushButton* button : {remove_, undo_, redo_}) {
        row->addWidget(button);
    }
    return row;
}

QLayout* PointEditor::buildButtonRow() {
    const auto saveAsType = [this] {
        if (form_->commitAll()) {
            askToSaveAsType(this, *editing_, [this](const QString& name) {
                problem_->showMessage(Tone::Good, tr("Add device now offers the type “%1”.").arg(name));
            });
        }
    };
    auto* row = new QHBoxLayout;
    row->addWidget(makeButton(
        "importNewer", tr("&Import a newer list…"), this, [this] { importNewerList(); },
        themedIcon("import")));
    row->addWidget(makeButton("saveAsType", tr("Save as a &type…"), this, saveAsType, themedIcon("save")));
    row->addStretch();
    row->addWidget(makeButton("savePoints", tr("&Save"), this, [this] { accept(); }));
    row->addWidget(makeButton("cancel", tr("Cancel"), this, [this] { reject(); }));
    return row;
}

void PointEditor::buildTable() {
    // Rows must not vanish under an edit, nor be sifted again at each reading.
    filter_->setDynamicSortFilter(false);
    filter_->setFilterRole(DraftModel::kSearchRole);
    filter_->setFilterCaseSensitivity(Qt::CaseInsensitive);
    filter_->setSourceModel(new DraftModel(*editing_, filter_));
    styleTable(table_, "draftPoints", tr("Points"));
    table_->setModel(filter_);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->horizontalHeader()->setSectionResizeMode(DraftModel::NameColumn, QHeaderView::Stretch);
    const int letter = fontMetrics().horizontalAdvance('0');
    table_->setColumnWidth(DraftModel::PlaceColumn, 15 * letter);
    table_->setColumnWidth(DraftModel::TypeColumn, 17 * letter);
    table_->setColumnWidth(DraftModel::ScalingColumn, 12 * letter);
    table_->setColumnWidth(DraftModel::ValueColumn, 15 * letter);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        problem_->clear();
        showSelection();
    });

    connect(table_, &QTableView::doubleClicked, this, [this](const QModelIndex& cell) {
        // In the order of the columns.
        const std::array properties = {Property::Name, Property::Address, Property::Type, Property::Scale,
                                       Property::Scale};
        form_->startEditing(properties.at(cell.column()));
    });
    new QShortcut(
        Qt::Key_F2, table_, [this] { form_->startEditing(Property::Name); }, Qt::WidgetShortcut);

    rewatch_.setSingleShot(true);
    connect(&rewatch_, &QTimer::timeout, this, &PointEditor::watchVisibleRows);
    const auto rewatchSoon = [this] { rewatch_.start(0); };
    connect(table_->verticalScrollBar(), &QScrollBar::valueChanged, this, rewatchSoon);
    connect(table_->verticalScrollBar(), &QScrollBar::rangeChanged, this, rewatchSoon);
    connect(search_, &QLineEdit::textChanged, this, rewatchSoon);
}

std::vector<std::size_t> PointEditor::selectedRows() const {
    std::vector<std::size_t> rows;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(filter_->mapToSource(filter_->index(row, 0)).row());
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void PointEditor::selectPoints(const std::function<bool(std::size_t, const Point&)>& isWanted) {
    search_->clear();
    QItemSelection selection;
    for (int row = 0; row < filter_->rowCount(); ++row) {
        if (!isWanted(row, *editing_->draft().rows()[row].point)) {
            continue;
        }
        // A selection of thousands of ranges is slow.
        const bool goesOn = !selection.isEmpty() && selection.back().bottom() == row - 1;
        const QModelIndex first =
            goesOn ? QModelIndex(selection.takeLast().topLeft()) : filter_->index(row, 0);
        selection.select(first, filter_->index(row, DraftModel::ColumnCount - 1));
    }
    if (!selection.isEmpty()) {
        table_->setCurrentIndex(selection.front().topLeft());
        table_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
        table_->scrollTo(selection.front().topLeft(), QAbstractItemView::PositionAtTop);
    }
}

void PointEditor::showSelection() {
    const std::vector<std::size_t> rows = selectedRows();
    form_->showRows(rows);
    live_->showRows(rows);
    remove_->setEnabled(!rows.empty());
    rewatch_.start(0);
}

void PointEditor::showChange() {
    showSelection();
    problem_->showMessage(Tone::Muted, editing_->draft().rows().empty()
                                           ? tr("There are no points yet. Add some, or import a list.")
                                           : QString());
    undo_->setEnabled(editing_->canUndo());
    redo_->setEnabled(editing_->canRedo());
    history_->showMessage(Tone::Warning, EditNotices::of(*editing_).join('\n'));
}

void PointEditor::showOutcome(const Status& outcome) {
    if (outcome) {
        problem_->clear();
    } else {
        problem_->showError(EditorText::withTitles(outcome.error()));
    }
}

void PointEditor::watchVisibleRows() {
    std::set<std::size_t> rows;
    const int bottom = table_->rowAt(table_->viewport()->height() - 1);
    for (int row = std::max(table_->rowAt(0), 0); row <= (bottom >= 0 ? bottom : filter_->rowCount() - 1);
         ++row) {
        rows.insert(filter_->mapToSource(filter_->index(row, 0)).row());
    }
    if (const auto selected = selectedRows(); !selected.empty()) {
        rows.insert(selected.front());
    }
    std::vector<std::string> names;
    names.reserve(rows.size());
    for (const std::size_t row : rows) {
        names.push_back(editing_->draft().rows()[row].point->name);
    }
    editing_->watch(std::move(names));
}

void PointEditor::addPoints() {
    const auto selected = selectedRows();
    askToAddPoints(this, *editing_,
                   selected.empty() ? nullptr : editing_->draft().rows()[selected.back()].point,
                   [this](int count) {
                       const std::size_t first = editing_->draft().rows().size() - count;
                       selectPoints([first](std::size_t row, const Point&) { return row >= first; });
                   });
}

void PointEditor::removePoints() {
    const auto rows = selectedRows();
    const int place = table_->currentIndex().row();
    const Status removed = editing_->change([&](PointDraft& draft) { return draft.remove(rows); });
    if (removed) {
        table_->selectRow(std::min(place, filter_->rowCount() - 1));
    } else {
        showOutcome(removed);
    }
}

void PointEditor::importNewerList() {
    auto* dialog = new import::ImportDialog(this, editing_->device().plant(), editing_->device().id());
    connect(dialog, &import::ImportDialog::imported, this,
            [this](const std::string&, const OwnProfile& profile) {
                reviewNewerList(this, *editing_, profile,
                                [this](const Error& error) { showOutcome(fail(error)); });
            });
    dialog->open();
}

void PointEditor::accept() {
    if (!form_->commitAll()) {
        return;
    }
    if (!editing_->isChanged()) {
        QDialog::accept();
        return;
    }
    runJob(
        this, editing_->isLong(), tr("Preparing the points…"),
        // The profile keeps the points that it has made, so that storing the device is then quick.
        [draft = editing_->draft(), device = editing_->device().config()] {
            return makeCatalog(draft.applyTo(device));
        },
        [this](const Result<CatalogPtr>& edited) {
            const Status saved =
                edited.and_then([this](const CatalogPtr& made) { return editing_->save(made->config()); });
            showOutcome(saved);
            if (saved) {
                QDialog::accept();
            }
        });
}

void PointEditor::reject() {
    form_->commitAll();
    if (form_->isBusy()) {
        return;
    }
    if (editing_->isChanged()) {
        askToConfirm(this, tr("Close without saving your changes to the points?"), tr("Do not save"),
                     [this] { QDialog::reject(); });
    } else {
        QDialog::reject();
    }
}

}  // namespace panelside::editor
