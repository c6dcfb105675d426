#include "ui/shell/plant_area.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QScreen>
#include <QStackedWidget>
#include <QVBoxLayout>
#include <set>

#include "core/clocks/clock_check.h"
#include "ui/models/plant_model.h"
#include "ui/panels/links/link_features.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/recipes/plant_recipes.h"
#include "ui/shell/device_page.h"
#include "ui/shell/plant_tree.h"
#include "ui/shell/start_page.h"
#include "ui/style/icons.h"

namespace panelside {
namespace {

std::vector<PlantModel::Page> pageRows(std::vector<PageEntry> pages) {
    std::stable_sort(pages.begin(), pages.end(),
                     [](const PageEntry& a, const PageEntry& b) { return a.order < b.order; });
    std::vector<PlantModel::Page> rows;
    rows.reserve(pages.size());
    for (const PageEntry& page : pages) {
        rows.push_back({page.id, page.title, themedIcon(page.icon)});
    }
    return rows;
}

/// The pages that have nothing to offer in this plant, unless one is showing.
QStringList idlePages(const Plant& plant, const QString& showing) {
    std::set<std::string> types;
    bool hasLikeDevices = false;
    bool hasAnyClock = false;
    for (const LiveDevice* device : plant.devices()) {
        hasLikeDevices = !types.insert(device->config().type).second || hasLikeDevices;
        hasAnyClock = hasAnyClock || hasClock(device->catalog());
    }
    QStringList idle;
    if (!hasLikeDevices) {
        idle += "fleet";
    }
    if (!hasAnyClock) {
        idle += "clocks";
    }
    if (plant.isReadOnly() && recipesOf(plant).empty()) {
        idle += "recipes";
    }
    idle.removeAll(showing);
    return idle;
}

}  // namespace

PlantArea::PlantArea(Workspace& workspace, const Features& features, QWidget* parent)
    : QSplitter(parent),
      workspace_(workspace),
      features_(features),
      model_(new PlantModel(workspace.plant(), pageRows(features.pages), this)),
      tree_(new PlantTree(PlantTree::Part::Devices, *model_)),
      pageList_(new PlantTree(PlantTree::Part::Pages, *model_)),
      stack_(new QStackedWidget) {
    tree_->setContextMenuPolicy(Qt::CustomContextMenu);
    addWidget(buildSide());
    addWidget(stack_);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    // On a small screen the page needs the room more.
    const int most = std::max(220, screen()->size().width() * 21 / 100);
    setSizes({std::min(tree_->fontMetrics().horizontalAdvance('0') * 35, most), 1000});

    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& current) {
                if (const QString key = current.data(PlantModel::kKeyRole).toString();
                    !key.isEmpty() && key != key_) {
                    select(key);
                }
            });
    connect(tree_, &QWidget::customContextMenuRequested, this, [this](const QPoint& at) {
        // The menu acts on the device that is showing, so that must be the one that was pointed at.
        const QString key = tree_->indexAt(at).data(PlantModel::kKeyRole).toString();
        if (PlantModel::deviceId(key) != 0) {
            select(key);
            emit deviceMenuRequested(tree_->viewport()->mapToGlobal(at));
        } else if (const int linkId = tree_->indexAt(at).data(PlantModel::kLinkRole).toInt(); linkId != 0) {
            showLinkMenu(linkId, tree_->viewport()->mapToGlobal(at));
        }
    });
    connect(tree_, &PlantTree::linkClicked, this, &PlantArea::showLinkMenu);
    const Plant* plant = &workspace.plant();
    connect(plant, &Plant::aboutToRemove, this,
            [this](const LiveDevice* device) { dropPage(PlantModel::deviceKey(device->id())); });
    connect(plant, &Plant::aboutToReplace, this, [this] {
        key_.clear();
        while (!pages_.empty()) {
            dropPage(pages_.begin()->first);
        }
    });
    connect(plant, &Plant::devicesChanged, this, &PlantArea::followPlant);
}

/// An operator lives in the pages, and so has them on top.
QWidget* PlantArea::buildSide() {
    const bool isOperator = workspace_.plant().isReadOnly();
    PlantTree* upper = isOperator ? pageList_ : tree_;
    PlantTree* lower = isOperator ? tree_ : pageList_;
    upper->standAbove(*lower);
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine);
    rule->setForegroundRole(QPalette::Mid);
    rule->setFixedHeight(7);
    auto* side = new QWidget;
    side->setBackgroundRole(QPalette::Base);
    side->setAutoFillBackground(true);
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : QWidgetList{upper, rule, lower}) {
        layout->addWidget(part);
    }
    return side;
}

void PlantArea::showLinkMenu(int linkId, const QPoint& globalPosition) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addLinkActions(*menu, workspace_, linkId);
    menu->popup(globalPosition);
}

void PlantArea::dropPage(const QString& key) {
    if (auto node = pages_.extract(key); node && node.key().isEmpty()) {
        // One of the start page's own buttons may have led here.
        stack_->removeWidget(node.mapped());
        node.mapped()->hide();
        node.mapped()->deleteLater();
    } else if (node) {
        delete node.mapped();
    }
}

void PlantArea::followPlant() {
    if (model_->indexOf(key_).isValid() && !workspace_.plant().devices().empty()) {
        select(key_);
    } else {
        selectRemembered();
    }
}

void PlantArea::selectRemembered() {
    const Plant& plant = workspace_.plant();
    const QJsonObject view =
        QJsonDocument::fromJson(QByteArray::fromStdString(plant.section("window"))).object();
    const auto devices = plant.devices();
    if (const QString key = view["selected"].toString(); !devices.empty() && model_->indexOf(key).isValid()) {
        select(key, view["tab"].toString());
    } else {
        select(devices.empty() ? QString() : PlantModel::deviceKey(devices.front()->id()));
    }
}

QWidget* PlantArea::makePage(const QString& key) {
    if (LiveDevice* device = workspace_.plant().device(PlantModel::deviceId(key))) {
        auto* page = new DevicePage(workspace_, *device, features_.panels);
        connect(page, &DevicePage::panelChanged, this, &PlantArea::remember);
        return page;
    }
    for (const PageEntry& entry : features_.pages) {
        if (entry.id == key) {
            QWidget* page = entry.make(workspace_);
            page->setObjectName("page." + key);
            return page;
        }
    }
    auto* start = new StartPage(workspace_, features_.commands);
    connect(start, &StartPage::projectChosen, this, &PlantArea::projectChosen);
    return start;
}

QWidget* PlantArea::select(const QString& key, const QString& panelId) {
    const QModelIndex index = model_->indexOf(key);
    key_ = index.isValid() ? key : QString();
    if (!pages_.contains(key_)) {
        pages_[key_] = makePage(key_);
        stack_->addWidget(pages_[key_]);
    }
    QWidget* page = pages_[key_];
    if (auto* device = qobject_cast<DevicePage*>(page)) {
        device->showPanel(panelId);
    }
    stack_->setCurrentWidget(page);
    widget(0)->setHidden(key_.isEmpty());
    tree_->showRows();
    pageList_->showRows(idlePages(workspace_.plant(), key_));
    tree_->setCurrentIndex(index);
    remember();
    emit selectionChanged();
    return page;
}

LiveDevice* PlantArea::currentDevice() const {
    return workspace_.plant().device(PlantModel::deviceId(key_));
}

void PlantArea::remember() {
    if (key_.isEmpty()) {
        return;
    }
    const auto* device = qobject_cast<DevicePage*>(pages_[key_]);
    const QJsonObject view = {{"selected", key_}, {"tab", device != nullptr ? device->panelId() : QString()}};
    workspace_.plant().setSection("window", QJsonDocument(view).toJson(QJsonDocument::Compact).toStdString(),
                                  true);
}

}  // namespace panelside
