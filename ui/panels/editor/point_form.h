#pragma once

#include <QDialog>
#include <QPointer>
#include <QTabWidget>

#include "ui/session/editor/point_editing.h"

class QLabel;

namespace panelside::editor {

/// Every property of the selected points. A field takes effect when it is left, for all of them at once.
class PointForm : public QTabWidget {
    Q_OBJECT

public:
    explicit PointForm(PointEditing& editing, QWidget* parent = nullptr);

    /// Drops whatever was typed and refused.
    void showRows(std::vector<std::size_t> rows);
    /// Shows its tab, and gives its field the focus.
    void startEditing(Property property);
    /// Applies what is typed and has not taken effect. False if any of it is refused, or still under way.
    bool commitAll();
    bool isBusy() const { return isCommitting_ || (waiting_ && waiting_->isVisible()); }

signals:
    /// The refusal, or nothing after an edit that took effect.
    void edited(const std::optional<panelside::Error>& refusal);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Field {
        QWidget* widget = nullptr;
        /// What the draft had when the field was last filled. Any other text is the user's.
        QString shown;
    };

    /// Returns the hint's label.
    QLabel* addPage(const QString& title, const QString& hint, std::initializer_list<Property> properties);
    QWidget* makeField(Property property);
    void showField(Property property, Field& field);
    bool applies(Property property) const;
    bool commit(Property property);

    PointEditing& editing_;
    std::vector<std::size_t> rows_;
    std::map<Property, Field> fields_;
    QLabel* namingHint_ = nullptr;
    QPointer<QDialog> waiting_;
    bool isCommitting_ = false;
};

}  // namespace panelside::editor
