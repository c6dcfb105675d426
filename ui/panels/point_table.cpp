#include "ui/panels/point_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QResizeEvent>
#include <QShortcut>
#include <QSortFilterProxyModel>
#include <QVBoxLayout>

#include "ui/panels/editor/editor_features.h"
#include "ui/panels/features.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/language.h"
#include "ui/text/point_names.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_view.h"

namespace panelside {

class PointFilter final : public QSortFilterProxyModel {
public:
    explicit PointFilter(PointTableModel* points) : QSortFilterProxyModel(points), points_(points) {
        // Rows are picked by what never changes with a reading.
        setDynamicSortFilter(false);
        setSourceModel(points);
    }

    void setSearch(const QString& text) {
        search_ = text.trimmed();
        invalidateRowsFilter();
    }

    void setGroup(const QString& group) {
        group_ = group;
        invalidateRowsFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        const Point& point = *points_->points()[row];
        const auto matches = [this](const std::string& text) {
            return qs(text).contains(search_, Qt::CaseInsensitive);
        };
        return (group_.isEmpty() || localized(point.group) == group_) &&
               (search_.isEmpty() || matches(point.name) || matches(point.alias) || matches(point.label.en) ||
                matches(point.label.zh) || matches(point.help.en) || matches(point.help.zh));
    }

private:
    PointTableModel* points_;
    QString search_;
    QString group_;
};

namespace {

void addMarkAction(Workspace& workspace, QMenu& menu, LiveDevice& device, const Points& points) {
    Points markable;
    std::copy_if(points.begin(), points.end(), std::back_inserter(markable),
                 [](const PointPtr& point) { return point->siteDefined; });
    if (markable.empty() || device.plant().isReadOnly()) {
        return;
    }
    QAction* action = menu.addAction(PointTable::tr("&Restore from backups (it is a setting)"));
    action->setObjectName("markAsSetting");
    action->setCheckable(true);
    action->setChecked(markable.front()->kind == PointKind::Setting);
    QObject::connect(action, &QAction::triggered, &device, [&workspace, &device, markable](bool marked) {
        DeviceConfig config = device.config();
        for (const PointPtr& point : markable) {
            config.tags[point->name]["setting"] = marked ? "yes" : "no";
        }
        if (const auto stored = device.setConfig(std::move(config)); !stored) {
            workspace.report(stored.error());
        }
    });
}

}  // namespace

PointTable::PointTable(Workspace& workspace, LiveDevice& device, PointTableModel::Selector selector,
                       QWidget* parent)
    : QWidget(parent),
      model_(new PointTableModel(device, std::move(selector), this)),
      filter_(new PointFilter(model_)),
      problems_(new Banner("editProblem")),
      view_(new PointView(device, std::chrono::seconds(1), problems_)),
      filters_(new QWidget),
      groups_(named(new QComboBox, "group", tr("Group"))) {
    view_->setModel(filter_);
    view_->setEmptyText(tr("No point matches."));
    view_->horizontalHeader()->setStretchLastSection(false);
    view_->horizontalHeader()->setSectionResizeMode(PointTableModel::NoteColumn, QHeaderView::Stretch);
    view_->hideColumn(PointTableModel::AddressColumn);
    view_->hideColumn(PointTableModel::RawColumn);
    connect(view_, &PointView::menuOpening, this, [&workspace, &device](QMenu* menu, const Points& points) {
        workspace.addPointActions(*menu, device, points);
    });
    buildFilters(!device.plant().isReadOnly());
    listGroups();
    connect(model_, &QAbstractItemModel::modelReset, this, &PointTable::listGroups);
    connect(&device, &LiveDevice::catalogChanged, this, &PointTable::listGroups);
    if (hasEditablePoints(device)) {
        filters_->layout()->addWidget(makeButton(
            "openPointEditor", tr("Edit points…"), this,
            [this, &workspace, &device] { editPoints(workspace, device, view_->selectedPoints()); },
            themedIcon("edit")));
    }

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(filters_);
    layout->addWidget(view_, 1);
    layout->addWidget(problems_);
}

void PointTable::buildFilters(bool offersAddresses) {
    auto* search = named(new QLineEdit, "search", tr("Search"));
    search->setPlaceholderText(tr("Search by name or description"));
    search->setClearButtonEnabled(true);
    search->addAction(themedIcon("search", Tone::Muted), QLineEdit::LeadingPosition);
    connect(search, &QLineEdit::textChanged, filter_, &PointFilter::setSearch);
    new QShortcut(QKeySequence::Find, this, [search] { search->setFocus(Qt::ShortcutFocusReason); });

    groups_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(groups_, &QComboBox::currentIndexChanged, this,
            [this] { filter_->setGroup(groups_->currentData().toString()); });

    auto* addresses = named(new QCheckBox(tr("Show addresses")), "showAddresses", tr("Show addresses"));
    connect(addresses, &QCheckBox::toggled, this, [this](bool shown) {
        view_->setColumnHidden(PointTableModel::AddressColumn, !shown);
        view_->setColumnHidden(PointTableModel::RawColumn, !shown);
        fitColumns();
    });

    auto* row = new QHBoxLayout(filters_);
    row->setContentsMargins({});
    row->addWidget(search, 1);
    row->addWidget(groups_);
    row->addWidget(addresses);
    addresses->setHidden(!offersAddresses);
}

void PointTable::listGroups() {
    const QString chosen = groups_->currentData().toString();
    const QSignalBlocker quiet(groups_);
    groups_->clear();
    groups_->addItem(tr("All groups"));
    QSet<QString> listed;
    for (const PointPtr& point : model_->points()) {
        if (const QString group = localized(point->group); !group.isEmpty() && !listed.contains(group)) {
            listed.insert(group);
            groups_->addItem(group, group);
        }
    }
    groups_->setCurrentIndex(std::max(groups_->findData(chosen), 0));
    filter_->setGroup(groups_->currentData().toString());
    const bool tellApart = std::ranges::any_of(model_->points(), [this](const PointPtr& point) {
        return point->group != model_->points().front()->group;
    });
    groups_->setHidden(!tellApart);
    view_->setColumnHidden(PointTableModel::GroupColumn, !tellApart);
    fitColumns();
}

/// Each text column is as wide as its longest text, as far as the table's width allows.
void PointTable::fitColumns() {
    const QFontMetrics metrics = view_->fontMetrics();
    const int letter = metrics.horizontalAdvance('0');
    const auto fit = [&](int column, int least, int most) {
        int widest = view_->horizontalHeader()->sectionSizeHint(column);
        const int step = 1 + model_->rowCount() / 400;
        for (int row = 0; row < model_->rowCount(); row += step) {
            widest = std::max(
                widest, metrics.horizontalAdvance(model_->index(row, column).data().toString()) + 3 * letter);
        }
        view_->setColumnWidth(column, std::clamp(widest, least * letter, std::max(least * letter, most)));
    };
    fit(PointTableModel::GroupColumn, 8, width() / 6);
    fit(PointTableModel::NameColumn, 8, width() / 4);
    fit(PointTableModel::LabelColumn, 18,
        view_->isColumnHidden(PointTableModel::AddressColumn) ? width() * 3 / 10 : width() / 4);
    fit(PointTableModel::UnitColumn, 7, width() / 10);
    fit(PointTableModel::AddressColumn, 10, width() / 6);
    view_->setColumnWidth(PointTableModel::ValueColumn, std::clamp(width() / 6, 14 * letter, 26 * letter));
    view_->setColumnWidth(PointTableModel::RawColumn, 12 * letter);
}

void PointTable::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitColumns();
    }
}

void addPointTableFeatures(Features& features) {
    features.panels.push_back(
        {"parameters", PointTable::tr("Parameters"),
         [](Workspace& workspace, LiveDevice& device) { return new PointTable(workspace, device); }});
    features.pointActions.emplace_back(addMarkAction);
    features.starters.emplace_back([](Workspace& workspace) {
        Plant& plant = workspace.plant();
        QObject::connect(&plant, &Plant::devicesChanged, &plant, [&plant] {
            std::vector<CatalogPtr> catalogs;
            for (const LiveDevice* device : plant.devices()) {
                catalogs.push_back(device->sharedCatalog());
            }
            PointNames::setOpenCatalogs(std::move(catalogs));
        });
    });
}

}  // namespace panelside
