#pragma once

#include <QDialog>

#include "core/recipes/recipe.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QTableView;
class QTabWidget;

namespace panelside {

class Banner;
class Plant;
class RecipeModel;
class RecipeSegments;
class SidePicker;

/// Makes or changes a recipe: from a device, from a backup, or by typing. It writes to no device.
class RecipeDialog : public QDialog {
    Q_OBJECT

public:
    /// An unnamed recipe is a new one.
    RecipeDialog(QWidget* parent, Plant& plant, const Recipe& recipe);

signals:
    void saved(const QString& name);

private:
    QWidget* buildValues();
    QWidget* buildProgram();
    int listKind(const Catalog& catalog);
    void showKind(const Recipe& recipe);
    void readSource();
    void takeSource(const Result<DeviceBackup>& source);
    Result<Recipe> typedRecipe() const;
    void save();

    Plant& plant_;
    std::string oldName_;
    bool wasLastValueRefused_ = false;
    std::vector<DeviceKind> kinds_;
    /// The chosen kind's.
    std::vector<CatalogPtr> catalogs_;
    /// The context of the job that reads the source: its end cancels that.
    std::unique_ptr<QObject> reading_;

    RecipeModel* model_;
    QLineEdit* name_;
    QComboBox* kindBox_;
    SidePicker* source_;
    QTabWidget* tabs_;
    QTableView* values_;
    QCheckBox* withProgram_;
    RecipeSegments* segments_;
    Banner* status_;
    QPushButton* save_;
};

}  // namespace panelside
