#include "ui/panels/generic/register_browser.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

#include "core/points/modicon.h"
#include "core/points/raw_point.h"
#include "ui/dialogs/device_dialog.h"
#include "ui/models/generic/register_model.h"
#include "ui/models/point_cell.h"
#include "ui/panels/generic/range_bar.h"
#include "ui/panels/point_grid_view.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/column_widths.h"
#include "ui/widgets/controls.h"

namespace panelside::generic {
namespace {

/// On the device, which outlives the widgets.
constexpr const char* kBrowsedProperty = "browsedRange";

modbus::Range firstRange(const LiveDevice& device) {
    constexpr int rows = 16;
    const Points& points = device.catalog().points();
    const modbus::Range start = points.empty() ? modbus::Range() : points.front()->where;
    const QVariant browsed = device.property(kBrowsedProperty);
    return browsed.isValid() ? browsed.value<modbus::Range>()
                             : modbus::Range{start.table, start.address, rows};
}

}  // namespace

RegisterBrowser::RegisterBrowser(Workspace& workspace, LiveDevice& device)
    : device_(device),
      problems_(new Banner("editProblem")),
      bar_(new RangeBar(firstRange(device), problems_)),
      model_(new RegisterModel(device, this)),
      registers_(
          named(new PointView(device, std::chrono::seconds(1), problems_), "registers", tr("Registers"))),
      preview_(new PointGridView(workspace, device, std::chrono::seconds(1), problems_,
                                 [this] { return readings(); })),
      previewTitle_(makeHeading({})),
      label_(named(new QLineEdit, "pointLabel", tr("Name for the selected reading"))),
      keep_(makeButton("keepPoint", tr("Keep as a point"), this, [this] { keepPicked(); })) {
    registers_->setModel(model_);
    shareWidth(registers_, {14, 10, 11, 11});
    connect(registers_, &PointView::menuOpening, this,
            [&workspace, &device](QMenu* menu, const Points& points) {
                workspace.addPointActions(*menu, device, points);
            });
    auto* halves = new QSplitter;
    halves->setChildrenCollapsible(false);
    halves->addWidget(registers_);
    halves->addWidget(buildPreview());
    halves->setSizes({5000, 5200});

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildTopRow(workspace));
    layout->addWidget(halves, 1);
    layout->addWidget(problems_);
    connect(bar_, &RangeBar::rangeChanged, this, &RegisterBrowser::showRange);
    connect(registers_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &RegisterBrowser::showPreview);
    showRange();
}

QLayout* RegisterBrowser::buildTopRow(Workspace& workspace) {
    QPushButton* limits = makeButton("requestLimits", tr("Request limits…"), this, [this, &workspace] {
        auto* tabs = DeviceDialog::edit(workspace.dialogParent(), device_.plant(), device_.id())
                         ->findChild<QTabWidget*>();
        tabs->setCurrentIndex(tabs->count() - 1);
    });
    limits->setEnabled(!device_.plant().isReadOnly());
    auto* row = new QHBoxLayout;
    row->addWidget(bar_);
    row->addStretch();
    row->addWidget(limits);
    return row;
}

QWidget* RegisterBrowser::buildPreview() {
    named(preview_, "preview", tr("The selected address in every type and word order"));
    preview_->setSelectionMode(QAbstractItemView::SingleSelection);
    preview_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    preview_->fitHeight(8);
    connect(preview_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &RegisterBrowser::showPicked);
    label_->setPlaceholderText(label_->accessibleName());
    label_->setMaxLength(80);
    connect(label_, &QLineEdit::returnPressed, this, &RegisterBrowser::keepPicked);

    auto* row = new QHBoxLayout;
    row->addWidget(label_, 1);
    row->addWidget(keep_);
    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->addWidget(previewTitle_);
    layout->addWidget(preview_);
    layout->addLayout(row);
    layout->addWidget(makeHint(tr(
        "Pick the reading that agrees with the device's display. ABCD is high word first and CDAB low word first; BADC and DCBA also swap the bytes.")));
    layout->addStretch();
    return layout->parentWidget();
}

PointGrid RegisterBrowser::readings() const {
    const modbus::Table table = model_->range().table;
    const int address = model_->range().address + std::max(registers_->currentIndex().row(), 0);
    if (modbus::holdsBits(table)) {
        return {{tr("Type"), tr("Value")},
                {{GridCell::text("bool"), GridCell::value(makeRawPoint(table, address).name)}}};
    }
    PointGrid grid{{tr("Type"), "ABCD", "CDAB", "BADC", "DCBA"}};
    for (const ValueType type : {ValueType::U16, ValueType::I16, ValueType::U32, ValueType::I32,
                                 ValueType::F32, ValueType::U64, ValueType::I64, ValueType::F64}) {
        auto& row = grid.rows.emplace_back(1, GridCell::text(qs(typeName(type))));
        for (const WordOrder order : {WordOrder::ABCD, WordOrder::CDAB, WordOrder::BADC, WordOrder::DCBA}) {
            const bool swapsWords = order == WordOrder::CDAB || order == WordOrder::DCBA;
            row.push_back(swapsWords && registerCount(type) == 1
                              ? GridCell()
                              : GridCell::value(makeRawPoint(table, address, type, order).name));
        }
    }
    return grid;
}

void RegisterBrowser::showRange() {
    device_.setProperty(kBrowsedProperty, QVariant::fromValue(bar_->range()));
    model_->setRange(bar_->range());
    if (!registers_->currentIndex().isValid()) {
        registers_->setCurrentIndex(model_->index(0, RegisterModel::ValueColumn));
    }
}

void RegisterBrowser::showPreview() {
    const modbus::Range& range = model_->range();
    const int address = range.address + std::max(registers_->currentIndex().row(), 0);
    previewTitle_->setText(
        tr("Address %1 (%2), read as").arg(address).arg(qs(modiconReference(range.table, address))));
    preview_->grid().layOutAgain();
    preview_->setCurrentIndex(preview_->grid().index(0, 1));
}

PointPtr RegisterBrowser::picked() const {
    return preview_->currentIndex().data(kPointRole).value<PointPtr>();
}

void RegisterBrowser::showPicked() {
    const bool mayKeep = picked() && !device_.plant().isReadOnly();
    label_->setEnabled(mayKeep);
    keep_->setEnabled(mayKeep);
}

void RegisterBrowser::keepPicked() {
    const PointPtr point = picked();
    DeviceConfig config = device_.config();
    Tag& tag = config.tags[point->name];
    if (const QString label = label_->text().trimmed(); !label.isEmpty()) {
        tag["label"] = label.toStdString();
    }
    if (const auto stored = device_.setConfig(std::move(config)); !stored) {
        problems_->showError(stored.error());
        return;
    }
    label_->clear();
    problems_->showMessage(Tone::Good,
                           tr("%1 is now listed under Parameters.").arg(Display::title(*picked())));
}

}  // namespace panelside::generic
