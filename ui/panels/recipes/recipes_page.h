#pragma once

#include <QWidget>

#include "core/recipes/recipe.h"

class QCheckBox;
class QListWidget;
class QPushButton;
class QTreeWidget;

namespace panelside {

class Banner;
class Plant;
struct Features;

/// The project's recipes, what each holds, and the devices to write it to.
class RecipesPage : public QWidget {
    Q_OBJECT

public:
    explicit RecipesPage(Plant& plant);

private:
    QLayout* buildList();
    QWidget* buildTargets();
    /// Null if there is none.
    const Recipe* current() const;
    void listRecipes(const QString& chosen);
    void showPanes(bool hasRecipes);
    void showRecipe();
    void listContents(const Recipe& recipe);
    void listDevices();
    std::vector<int> tickedDevices() const;
    void followTicks();
    void edit(const Recipe& recipe);

    Plant& plant_;
    Recipes recipes_;

    QListWidget* list_;
    QTreeWidget* contents_;
    QCheckBox* all_;
    QListWidget* devices_;
    Banner* notes_;
    QLayout* listColumn_ = nullptr;
    QWidget* targets_ = nullptr;
    /// Takes the room of the panes while there is no recipe.
    QWidget* blank_ = nullptr;
    QPushButton* edit_ = nullptr;
    QPushButton* duplicate_ = nullptr;
    QPushButton* remove_ = nullptr;
    QPushButton* apply_ = nullptr;
};

void addRecipeFeatures(Features& features);

}  // namespace panelside
