#pragma once

#include <QTimer>
#include <QWidget>

namespace panelside {

class PenTile;
class TrendView;

/// The pens of the shown page with their present values, which are large in operator mode.
class PenLegend : public QWidget {
    Q_OBJECT

public:
    PenLegend(TrendView& view, QWidget* parent);

signals:
    void menuRequested(int pen, QPoint globalPosition);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void rebuild();
    void showValues();

    TrendView& view_;
    std::vector<PenTile*> tiles_;
    bool large_ = false;
    QTimer tick_;
};

}  // namespace panelside
