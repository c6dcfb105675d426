#include "ui/panels/recipes/recipes_page.h"

#include <QCheckBox>
#include <QListWidget>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "ui/dialogs/fleet/fleet_review.h"
#include "ui/models/recipes/recipe_model.h"
#include "ui/panels/features.h"
#include "ui/panels/recipes/recipe_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/recipes/plant_recipes.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

RecipesPage::RecipesPage(Plant& plant)
    : plant_(plant),
      list_(named(new QListWidget, "recipes", tr("Recipes"))),
      contents_(named(new QTreeWidget, "contents", tr("Values"))),
      all_(named(new QCheckBox(tr("&All devices of this type")), "allDevices",
                 tr("All devices of this type"))),
      devices_(named(new QListWidget, "targets", tr("Devices"))),
      notes_(new Banner("notes")) {
    contents_->setHeaderLabels({tr("Point"), tr("Value")});
    contents_->setRootIsDecorated(false);
    contents_->setAlternatingRowColors(true);
    contents_->setSelectionMode(QAbstractItemView::NoSelection);
    list_->setSpacing(2);
    devices_->setSpacing(2);
    auto* columns = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(tr("Recipes"), 1.35));
    layout->addWidget(notes_);
    layout->addLayout(columns, 1);
    listColumn_ = buildList();
    columns->addLayout(listColumn_, 2);
    columns->addWidget(contents_, 4);
    targets_ = buildTargets();
    columns->addWidget(targets_, 2);
    blank_ = new QWidget;
    blank_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    columns->addWidget(blank_, 10);

    const auto reload = [this] { listRecipes(current() != nullptr ? qs(current()->name) : QString()); };
    connect(list_, &QListWidget::currentRowChanged, this, &RecipesPage::showRecipe);
    connect(list_, &QListWidget::itemDoubleClicked, edit_, &QPushButton::click);
    connect(&plant, &Plant::devicesChanged, this, &RecipesPage::showRecipe);
    connect(&plant, &Plant::sectionChanged, this, [reload](const std::string& name) {
        if (name == kRecipesSection) {
            reload();
        }
    });
    reload();
}

QLayout* RecipesPage::buildList() {
    QPushButton* add = makeButton(
        "newRecipe", tr("&New…"), this, [this] { edit({}); }, themedIcon("add"));
    edit_ = makeButton(
        "editRecipe", tr("Ed&it…"), this, [this] { edit(*current()); }, themedIcon("edit"));
    duplicate_ = makeButton("duplicateRecipe", tr("D&uplicate"), this, [this] {
        Recipe copy = *current();
        const QString name = qs(copy.name);
        for (int number = 2; recipeNamed(recipes_, copy.name); ++number) {
            copy.name = tr("%1 (%2)").arg(name, QString::number(number)).toStdString();
        }
        if (saveRecipe(plant_, copy)) {
            listRecipes(qs(copy.name));
        }
    });
    remove_ = makeButton(
        "removeRecipe", tr("Re&move"), this, [this] { removeRecipe(plant_, std::string(current()->name)); },
        themedIcon("remove"));
    auto* grid = new QGridLayout;
    grid->addWidget(list_, 0, 0, 1, 2);
    int place = 0;
    for (QPushButton* button : {add, edit_, duplicate_, remove_}) {
        grid->addWidget(button, 1 + place / 2, place % 2);
        ++place;
        if (plant_.isReadOnly()) {
            button->hide();
        }
    }
    return grid;
}

QWidget* RecipesPage::buildTargets() {
    apply_ = makeButton("applyRecipe", tr("&Review and write…"), this, [this] {
        FleetReview::review(this, plant_, tr("Recipe %1").arg(qs(current()->name)),
                            recipeJobs(*current(), tickedDevices()));
    });
    connect(all_, &QCheckBox::clicked, this, [this](bool ticked) {
        for (int row = 0; row < devices_->count(); ++row) {
            devices_->item(row)->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        }
    });
    connect(devices_, &QListWidget::itemChanged, this, &RecipesPage::followTicks);
    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins({});
    layout->addWidget(all_);
    layout->addWidget(devices_, 1);
    layout->addWidget(apply_);
    return layout->parentWidget();
}

const Recipe* RecipesPage::current() const {
    const int row = list_->currentRow();
    return row >= 0 && row < std::ssize(recipes_) ? &recipes_[row] : nullptr;
}

void RecipesPage::listRecipes(const QString& chosen) {
    {
        const QSignalBlocker quiet(list_);
        recipes_ = recipesOf(plant_);
        list_->clear();
        for (const Recipe& recipe : recipes_) {
            list_->addItem(qs(recipe.name));
            if (list_->count() == 1 || qs(recipe.name) == chosen) {
                list_->setCurrentRow(list_->count() - 1);
            }
        }
    }
    showRecipe();
}

void RecipesPage::showPanes(bool hasRecipes) {
    list_->setVisible(hasRecipes);
    contents_->setVisible(hasRecipes);
    for (QWidget* editing : std::initializer_list<QWidget*>{edit_, duplicate_, remove_, targets_}) {
        editing->setVisible(hasRecipes && !plant_.isReadOnly());
    }
    blank_->setVisible(!hasRecipes);
    listColumn_->setAlignment(hasRecipes ? Qt::Alignment() : Qt::AlignTop);
}

void RecipesPage::showRecipe() {
    const Recipe* recipe = current();
    showPanes(!recipes_.empty());
    for (QPushButton* button : {edit_, duplicate_, remove_}) {
        button->setEnabled(recipe != nullptr && !plant_.isReadOnly());
    }
    contents_->clear();
    listDevices();
    if (recipe == nullptr) {
        notes_->showMessage(
            Tone::Muted,
            plant_.isReadOnly()
                ? tr("The project has no recipes.")
                : tr("A recipe is a named set of values, with or without a program, for one device or many. Click New to make one from a device, from a backup or by typing."));
        return;
    }
    listContents(*recipe);
    QStringList notes;
    if (devices_->count() == 0) {
        notes += tr("The project has no device of this recipe's type.");
    }
    for (const Error& warning : program::warningsFor(recipe->segments.value_or(program::Program()))) {
        notes += describe(warning);
    }
    notes_->showMessage(Tone::Warning, notes.join('\n'));
}

void RecipesPage::listContents(const Recipe& recipe) {
    RecipeModel values;
    values.load(catalogsOfKind(plant_, recipe.kind), recipe.values);
    for (int row = 0; row < values.rowCount(); ++row) {
        const auto text = [&](int column) { return values.index(row, column).data().toString(); };
        if (values.index(row, RecipeModel::PointColumn).data(Qt::CheckStateRole).toInt() == Qt::Checked) {
            const QStringList value = {text(RecipeModel::ValueColumn), text(RecipeModel::UnitColumn)};
            new QTreeWidgetItem(contents_, {text(RecipeModel::PointColumn), value.join(' ').trimmed()});
        }
    }
    const int used = recipe.segments ? program::usedCount(*recipe.segments) : 0;
    for (int index = 0; index < used; ++index) {
        const auto& [target, minutes, limit] = (*recipe.segments)[index];
        new QTreeWidgetItem(contents_,
                            {tr("Segment %1").arg(index + 1),
                             tr("%1 °C in %2 min, output up to %3 %")
                                 .arg(qs(target.toString()), qs(minutes.toString()), qs(limit.toString()))});
    }
    if (recipe.segments) {
        new QTreeWidgetItem(contents_,
                            {used == 0 ? tr("All segments") : tr("Further segments"), tr("Cleared")});
    }
    for (int row = 0; row < contents_->topLevelItemCount(); ++row) {
        contents_->topLevelItem(row)->setSizeHint(1, {0, fontMetrics().height() + 9});
    }
    contents_->resizeColumnToContents(0);
    contents_->setColumnWidth(0, contents_->columnWidth(0) + 20);
}

void RecipesPage::listDevices() {
    const std::vector<int> ticked = tickedDevices();
    const LiveDevices devices = current() != nullptr ? devicesOfKind(plant_, current()->kind) : LiveDevices();
    devices_->clear();
    for (const LiveDevice* device : devices) {
        auto* item = new QListWidgetItem(device->name());
        item->setData(Qt::UserRole, device->id());
        item->setCheckState(devices.size() == 1 || std::ranges::count(ticked, device->id()) > 0
                                ? Qt::Checked
                                : Qt::Unchecked);
        devices_->addItem(item);
    }
    followTicks();
}

std::vector<int> RecipesPage::tickedDevices() const {
    std::vector<int> ids;
    for (int row = 0; row < devices_->count(); ++row) {
        if (devices_->item(row)->checkState() == Qt::Checked) {
            ids.push_back(devices_->item(row)->data(Qt::UserRole).toInt());
        }
    }
    return ids;
}

void RecipesPage::followTicks() {
    const auto count = std::ssize(tickedDevices());
    all_->setEnabled(devices_->count() > 0);
    all_->setChecked(count > 0 && count == devices_->count());
    apply_->setEnabled(count > 0 && !plant_.isReadOnly());
}

void RecipesPage::edit(const Recipe& recipe) {
    auto* dialog = new RecipeDialog(this, plant_, recipe);
    connect(dialog, &RecipeDialog::saved, this, &RecipesPage::listRecipes);
    dialog->open();
}

void addRecipeFeatures(Features& features) {
    features.pages.push_back({"recipes", RecipesPage::tr("Recipes"), "recipe", 18,
                              [](Workspace& workspace) { return new RecipesPage(workspace.plant()); }});
}

}  // namespace panelside
