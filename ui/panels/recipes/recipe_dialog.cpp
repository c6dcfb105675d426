#include "ui/panels/recipes/recipe_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QStyledItemDelegate>
#include <QTabWidget>

#include "core/fleet/errors.h"
#include "core/recipes/errors.h"
#include "ui/models/point_cell.h"
#include "ui/models/recipes/recipe_model.h"
#include "ui/panels/backups/side_picker.h"
#include "ui/panels/recipes/recipe_segments.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/recipes/plant_recipes.h"
#include "ui/text/display.h"
#include "ui/text/fleet/fleet_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

/// A list for choices and bits.
class RecipeDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const auto point = index.data(kPointRole).value<PointPtr>();
        if (point->choices.empty() && point->type != ValueType::Bit) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* list = new QComboBox(parent);
        list->addItem({});
        for (const Choice& choice : point->choices) {
            list->addItem(localized(choice.label), qs(choice.key));
        }
        if (point->choices.empty()) {
            list->addItem(Display::value(*point, false), "off");
            list->addItem(Display::value(*point, true), "on");
        }
        return list;
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (const auto* list = qobject_cast<QComboBox*>(editor)) {
            model->setData(index, list->currentData());
        } else {
            QStyledItemDelegate::setModelData(editor, model, index);
        }
    }
};

}  // namespace

RecipeDialog::RecipeDialog(QWidget* parent, Plant& plant, const Recipe& recipe)
    : QDialog(parent->window()),
      plant_(plant),
      oldName_(recipe.name),
      model_(new RecipeModel(this)),
      name_(named(new QLineEdit(qs(recipe.name)), "recipeName", tr("Name"))),
      kindBox_(named(new QComboBox, "kind", tr("Type of device"))),
      source_(new SidePicker(plant, "source",
                             tr("Take the values &from a device or a backup, or type them below"))),
      tabs_(named(new QTabWidget, "recipeTabs", tr("Recipe"))),
      values_(new QTableView),
      withProgram_(named(new QCheckBox(tr("The recipe &replaces the whole program")), "withProgram",
                         tr("The recipe replaces the whole program"))),
      segments_(new RecipeSegments),
      status_(new Banner("status")),
      save_(makeButton("save", tr("&Save"), this, [this] { save(); })) {
    setObjectName("recipeDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(oldName_.empty() ? tr("New recipe") : tr("Edit recipe"));
    name_->setMaxLength(80);
    tabs_->addTab(buildValues(), tr("Values"));
    tabs_->addTab(buildProgram(), tr("Program"));
    auto* form = new QFormLayout;
    form->addRow(tr("&Name"), name_);
    form->addRow(tr("&Type of device"), kindBox_);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(save_);
    buttons->addWidget(makeButton("close", tr("Cancel"), this, [this] { reject(); }));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(source_);
    layout->addWidget(tabs_, 1);
    layout->addWidget(status_);
    layout->addLayout(buttons);
    resize(QSize(680, 620).boundedTo(parentWidget()->size() - QSize(20, 20)));

    if (oldName_.empty()) {
        for (const LiveDevices& devices : devicesByKind(plant)) {
            listKind(devices.front()->catalog());
        }
    } else {
        const auto catalogs = catalogsOfKind(plant, recipe.kind);
        kinds_ = {recipe.kind};
        kindBox_->addItem(catalogs.empty() ? qs(recipe.kind.list) : kindTitle(*catalogs.front()));
        kindBox_->setEnabled(false);
    }
    showKind(recipe);
    connect(kindBox_, &QComboBox::currentIndexChanged, this, [this] { showKind({}); });
    connect(source_, &SidePicker::changed, this, &RecipeDialog::readSource);
    connect(source_, &SidePicker::refused, status_, &Banner::showError);
    connect(&plant, &Plant::aboutToReplace, this, &QDialog::reject);
    name_->setFocus();
}

QWidget* RecipeDialog::buildValues() {
    styleTable(values_, "recipeValues", tr("Values"));
    values_->setModel(model_);
    values_->setItemDelegate(new RecipeDelegate(values_));
    values_->setSelectionBehavior(QAbstractItemView::SelectItems);
    values_->setSelectionMode(QAbstractItemView::SingleSelection);
    const int letter = fontMetrics().horizontalAdvance('0');
    values_->setColumnWidth(RecipeModel::PointColumn, 42 * letter);
    values_->setColumnWidth(RecipeModel::ValueColumn, 20 * letter);
    connect(model_, &RecipeModel::checked, this, [this](const std::optional<Error>& problem) {
        wasLastValueRefused_ = problem.has_value();
        status_->showMessage(Tone::Fault, problem ? describe(*problem) : QString());
    });
    auto* row = new QHBoxLayout;
    row->addWidget(makeHint(tr("Only the ticked values belong to the recipe.")), 1);
    row->addWidget(makeButton("tickAll", tr("Tick &all settings"), this, [this] { model_->tickAll(true); }));
    row->addWidget(makeButton("tickNone", tr("Tick n&one"), this, [this] { model_->tickAll(false); }));
    auto* layout = new QVBoxLayout(new QWidget);
    layout->addWidget(values_, 1);
    layout->addLayout(row);
    return layout->parentWidget();
}

QWidget* RecipeDialog::buildProgram() {
    connect(segments_, &RecipeSegments::edited, this, [this] { withProgram_->setChecked(true); });
    connect(segments_, &RecipeSegments::refused, status_, &Banner::showError);
    auto* layout = new QVBoxLayout(new QWidget);
    layout->addWidget(withProgram_);
    layout->addWidget(segments_, 1);
    layout->addWidget(makeHint(tr("Type the segments, or paste them from a spreadsheet.")));
    return layout->parentWidget();
}

int RecipeDialog::listKind(const Catalog& catalog) {
    const auto index = std::ranges::find(kinds_, kindOf(catalog)) - kinds_.begin();
    if (index == std::ssize(kinds_)) {
        kinds_.push_back(kindOf(catalog));
        kindBox_->addItem(kindTitle(catalog));
    }
    return static_cast<int>(index);
}

void RecipeDialog::showKind(const Recipe& recipe) {
    reading_.reset();
    save_->setEnabled(!kinds_.empty());
    catalogs_ =
        kinds_.empty() ? std::vector<CatalogPtr>() : catalogsOfKind(plant_, kinds_[kindBox_->currentIndex()]);
    model_->load(catalogs_, recipe.values);
    segments_->setSegments(recipe.segments.value_or(program::Program()));
    withProgram_->setChecked(recipe.segments.has_value());
    tabs_->setTabVisible(1, !catalogs_.empty() && takesProgram(*catalogs_.front()));
    status_->showMessage(Tone::Muted, model_->rowCount() > 0
                                          ? QString()
                                          : tr("No settings are known for this type of device."));
}

void RecipeDialog::readSource() {
    reading_.reset();
    save_->setEnabled(!kinds_.empty());
    const Catalog* catalog = source_->catalog();
    if (catalog == nullptr) {
        return;
    }
    if (!oldName_.empty() && kindOf(*catalog) != kinds_.front()) {
        status_->showError(
            {errc::kRecipeForOtherKind, {{"recipe", oldName_}, {"device", catalog->config().name}}});
        return;
    }
    kindBox_->setCurrentIndex(listKind(*catalog));
    if (source_->saved() != nullptr) {
        takeSource(*source_->saved());
        return;
    }
    save_->setEnabled(false);
    status_->showMessage(Tone::Muted, tr("Reading %1…").arg(source_->device()->name()));
    reading_ = std::make_unique<QObject>();
    source_->device()->read(
        reading_.get(),
        [](Driver& driver, const Progress& progress) { return takeBackup(driver, {}, progress); },
        [this](const Result<DeviceBackup>& source) { takeSource(source); });
}

void RecipeDialog::takeSource(const Result<DeviceBackup>& source) {
    save_->setEnabled(true);
    if (const auto failure = source ? source->totalFailure() : source.error()) {
        status_->showError(*failure);
        return;
    }
    QStringList problems = FleetText::byReason(model_->takeFrom(*source));
    for (const Error& momentary : source->momentaryValues()) {
        problems += describe({errc::kSourceMomentary, momentary.facts});
    }
    if (takesProgram(*source->catalog)) {
        if (const auto segments = programIn(*source)) {
            segments_->setSegments(*segments);
        } else {
            problems += describe(segments.error());
        }
    }
    const QString taken =
        tr("These are the values of %1. Tick those that belong to the recipe.").arg(qs(source->name()));
    status_->showMessage(problems.isEmpty() ? Tone::Muted : Tone::Warning,
                         (QStringList{taken} + problems).join('\n'));
}

Result<Recipe> RecipeDialog::typedRecipe() const {
    Recipe recipe{name_->text().trimmed().toStdString(), kinds_[kindBox_->currentIndex()], model_->ticked()};
    if (!withProgram_->isChecked() || catalogs_.empty()) {
        return recipe;
    }
    return segments_->segments().and_then([&](const program::Program& segments) {
        recipe.segments = segments;
        return recipeEdits({recipe.name, recipe.kind, {}, segments}, *catalogs_.front())
            .map([&](const auto&) { return recipe; });
    });
}

void RecipeDialog::save() {
    // Taking the focus commits what is still being typed.
    save_->setFocus();
    if (std::exchange(wasLastValueRefused_, false)) {
        status_->showMessage(
            Tone::Fault, status_->text() + " " + tr("Correct it, or press Save again to go on without it."));
        return;
    }
    const Status stored =
        typedRecipe().and_then([&](const Recipe& recipe) { return saveRecipe(plant_, recipe, oldName_); });
    if (!stored) {
        status_->showError(stored.error());
        return;
    }
    emit saved(name_->text().trimmed());
    accept();
}

}  // namespace panelside
