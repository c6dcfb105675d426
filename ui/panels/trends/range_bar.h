#pragma once

#include <QWidget>

class QCheckBox;
class QComboBox;
class QToolButton;

namespace panelside {

class TrendView;

/// Chooses the time that a trend shows, and switches its cursors.
class RangeBar : public QWidget {
    Q_OBJECT

public:
    RangeBar(TrendView& view, QWidget* parent);

private:
    QToolButton* addButton(const char* name, const QString& text, const QString& tip);
    QCheckBox* addSwitch(const char* name, const QString& text, const QString& tip);
    void addStep(const char* name, Qt::ArrowType arrow, const QString& text);
    void showState();
    void chooseSpan();

    TrendView& view_;
    QComboBox* spans_;
    QCheckBox* live_ = nullptr;
    QCheckBox* cursors_ = nullptr;
};

}  // namespace panelside
