#include "ui/panels/r6/counter_panel.h"

#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QShortcut>
#include <QSortFilterProxyModel>
#include <QVBoxLayout>

#include "core/devices/r6/r6_driver.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/models/r6/counter_model.h"
#include "ui/models/r6/counter_sweep.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/bar_delegate.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_view.h"
#include "ui/widgets/prompts.h"

namespace panelside::r6 {
namespace {

/// Searches IDs and labels. Readings neither hide a row nor move it from under the pointer.
class CounterFilter final : public QSortFilterProxyModel {
public:
    explicit CounterFilter(CounterModel* counters) : QSortFilterProxyModel(counters) {
        setDynamicSortFilter(false);
        setSortRole(CounterModel::kSortRole);
        setFilterCaseSensitivity(Qt::CaseInsensitive);
        setSortCaseSensitivity(Qt::CaseInsensitive);
        setSourceModel(counters);
        connect(counters, &QAbstractItemModel::rowsInserted, this,
                [this] { sort(sortColumn(), sortOrder()); });
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        const auto matches = [&](int column) {
            return sourceModel()->index(row, column).data().toString().contains(filterRegularExpression());
        };
        return matches(CounterModel::IdColumn) || matches(CounterModel::LabelColumn);
    }
};

}  // namespace

CounterPanel::CounterPanel(Workspace& workspace, LiveDevice& device)
    : device_(device),
      model_(new CounterModel(device, this)),
      shown_(new CounterFilter(model_)),
      fault_(new Banner("counterFault")),
      firmware_(new Banner("firmware")),
      problems_(new Banner("editProblem")),
      view_(new PointView(device, std::chrono::seconds(1), problems_)),
      count_(makeHint({})),
      presetValue_(named(new QLineEdit, "presetValue", tr("Preset value"))) {
    setUpView(workspace);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildTopRow());
    layout->addWidget(fault_);
    layout->addWidget(firmware_);
    layout->addWidget(view_, 1);
    layout->addLayout(buildBottomRow());
    layout->addWidget(problems_);

    auto* list = new PointWatch(device, std::chrono::seconds(3), this);
    list->setPoints({"counters"});
    auto* sweep = new CounterSweep(device, *model_, this);
    onVisibilityChange(this, [list, sweep](bool visible) {
        list->setActive(visible);
        sweep->setActive(visible);
    });
    connect(&device, &LiveDevice::readingsArrived, this, &CounterPanel::showFaults);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &CounterPanel::showList);
    showList();
}

void CounterPanel::setUpView(Workspace& workspace) {
    named(view_, "counters", tr("Counters"));
    view_->setModel(shown_);
    view_->setItemDelegateForColumn(CounterModel::ProgressColumn,
                                    new BarDelegate(CounterModel::kSortRole, 100, "00000 %", view_));
    view_->setSortingEnabled(true);
    view_->sortByColumn(CounterModel::IdColumn, Qt::AscendingOrder);
    QHeaderView* header = view_->horizontalHeader();
    const int digit = fontMetrics().horizontalAdvance('0');
    header->setStretchLastSection(false);
    header->setDefaultSectionSize(17 * digit);
    header->resizeSection(CounterModel::IdColumn, 12 * digit);
    header->setSectionResizeMode(CounterModel::LabelColumn, QHeaderView::Stretch);
    header->setSectionResizeMode(CounterModel::ProgressColumn, QHeaderView::Stretch);
    connect(view_, &PointView::menuOpening, this, [this, &workspace](QMenu* menu, Points points) {
        std::erase_if(points, [](const PointPtr& point) { return !point->writable; });
        workspace.addPointActions(*menu, device_, points);
    });
}

QLayout* CounterPanel::buildTopRow() {
    auto* search = named(new QLineEdit, "search", tr("Search"));
    search->setPlaceholderText(tr("Search by ID or label"));
    search->setClearButtonEnabled(true);
    search->addAction(themedIcon("search", Tone::Muted), QLineEdit::LeadingPosition);
    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        shown_->setFilterFixedString(text.trimmed());
        shown_->sort(shown_->sortColumn(), shown_->sortOrder());
        showList();
    });
    new QShortcut(QKeySequence::Find, this, [search] { search->setFocus(Qt::ShortcutFocusReason); });
    export_ = makeButton(
        "exportCounters", tr("Export CSV…"), this,
        [this] {
            askSavePath(this, tr("Export counters"), tr("CSV files (*.csv)"), "counters.csv",
                        [this](const QString& path) { exportTo(path); });
        },
        themedIcon("export"));
    count_->setObjectName("counterCount");
    count_->setWordWrap(false);
    auto* row = new QHBoxLayout;
    row->addWidget(search, 1);
    row->addWidget(count_);
    row->addWidget(export_);
    return row;
}

QLayout* CounterPanel::buildBottomRow() {
    presetValue_->setPlaceholderText(tr("Preset value"));
    presetValue_->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 16);
    const auto presetTyped = [this] { preset(presetValue_->text()); };
    connect(presetValue_, &QLineEdit::returnPressed, this, presetTyped);
    needSelection_ = {makeButton("resetCounters", tr("Reset to 0…"), this, [this] { preset("0"); }),
                      presetValue_, makeButton("presetCounters", tr("Preset…"), this, presetTyped)};
    auto* row = new QHBoxLayout;
    if (!device_.plant().isReadOnly()) {
        row->addWidget(
            makeHint(tr("Double-click a label to name its counter. Select rows to reset or preset them.")),
            1);
    }
    for (QWidget* control : std::as_const(needSelection_)) {
        row->addWidget(control);
        if (device_.plant().isReadOnly()) {
            control->hide();
        }
    }
    return row;
}

void CounterPanel::showList() {
    const Reading* list = device_.reading("counters");
    const int total = model_->rowCount();
    view_->setEmptyText(total > 0                        ? tr("No counter matches.")
                        : list != nullptr && list->error ? tr("The list of counters cannot be read.")
                        : list == nullptr                ? tr("Waiting for the list of counters…")
                                                         : tr("The robot's program has no counters."));
    view_->viewport()->update();
    count_->setText(shown_->rowCount() == total
                        ? tr("Counters: %1").arg(total)
                        : tr("Counters: %1 of %2").arg(shown_->rowCount()).arg(total));
    for (QWidget* control : std::as_const(needSelection_)) {
        control->setEnabled(view_->selectionModel()->hasSelection());
    }
}

void CounterPanel::showFaults(const Readings& readings) {
    for (const Reading& reading : readings) {
        if (reading.point->name == "counters") {
            // The device's page says why it is offline.
            const bool isOwnFault = reading.error && !modbus::isUnreachable(*reading.error);
            fault_->showMessage(Tone::Fault, isOwnFault ? describe(*reading.error) : QString());
            showList();
        } else if (counterIdOf(*reading.point)) {
            firmware_->showMessage(
                Tone::Muted,
                reading.error && isBeyondFirmware(*reading.error)
                    ? tr("This controller gives the IDs of its counters, but not their values. Newer firmware does.")
                    : QString());
        }
    }
}

void CounterPanel::preset(const QString& typed) {
    std::vector<Edit> edits;
    for (const PointPtr& point : view_->selectedPoints()) {
        if (!point->writable) {
            continue;
        }
        if (const auto raw = device_.catalog().check(*point, typed.toStdString()); !raw) {
            problems_->showError(raw.error());
            return;
        }
        edits.push_back({point->name, typed.toStdString()});
    }
    problems_->clear();
    if (!edits.empty()) {
        ReviewDialog::review(this, device_, std::move(edits));
    }
}

void CounterPanel::exportTo(const QString& path) {
    IdList ids;
    Points points;
    for (int row = 0; row < shown_->rowCount(); ++row) {
        const Points own = model_->pointsOf(shown_->mapToSource(shown_->index(row, 0)).row());
        ids.push_back(*counterIdOf(*own.front()));
        points.insert(points.end(), own.begin(), own.end());
    }
    export_->setEnabled(false);
    const auto save = [this, ids, path](const Result<Readings>& readings) {
        export_->setEnabled(true);
        const auto saved = readings.and_then([&](const Readings& fresh) {
            device_.takeReadings(fresh);
            const std::string csv = model_->toCsv(ids, csvDialectFor(QLocale().decimalPoint() == ","));
            return device_.plant().services().files->save(path.toStdString(), csv);
        });
        if (!saved) {
            problems_->showError(saved.error());
        } else if (std::ranges::all_of(*readings, &Reading::good)) {
            problems_->showMessage(Tone::Good, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
        } else {
            problems_->showMessage(Tone::Warning,
                                   tr("Saved as %1. Values that could not be read are left empty.")
                                       .arg(QDir::toNativeSeparators(path)));
        }
    };
    device_
        .read(
            this,
            [points](Driver& driver, const Progress& progress) {
                return Result<Readings>(driver.read(points, progress));
            },
            save)
        .onProgress([this](int done, int total) {
            problems_->showMessage(Tone::Muted, tr("Reading counter %1 of %2…").arg(done + 1).arg(total));
        });
}

}  // namespace panelside::r6
