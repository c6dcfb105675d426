#pragma once

#include <QTableWidget>

#include "core/program/program.h"

namespace panelside {

/// A recipe's program, typed or pasted with no controller behind it.
class RecipeSegments : public QTableWidget {
    Q_OBJECT

public:
    RecipeSegments();

    void setSegments(const program::Program& segments);
    /// An empty cell is 0.
    Result<program::Program> segments() const;

signals:
    /// By the user.
    void edited();
    void refused(const panelside::Error& error);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paste();

    bool isFilling_ = false;
};

}  // namespace panelside
