#pragma once

#include <QAbstractButton>

#include "ui/session/overview/plant_overview.h"

namespace panelside {

struct Alarm;

/// One device on the overview: its name and state, its main values with a small trend, and its worst alarm.
/// The letters grow with the tile.
class DeviceTile : public QAbstractButton {
    Q_OBJECT

public:
    DeviceTile(PlantOverview& overview, int device, QWidget* parent);

    /// What a tile needs in this font.
    static QSize leastSize(const QFontMetrics& metrics);
    void refresh();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Alarm* worstAlarm() const;
    /// Empty unless a shelved alarm holds.
    QString shelvedText() const;
    void paintTitle(QPainter& painter, QRect row, const LiveDevice& device) const;
    static void paintValue(QPainter& painter, QRect row, const LiveDevice& device, const Point& point,
                           bool isTrended);
    void paintAlarm(QPainter& painter, QRect row) const;

    PlantOverview& overview_;
    int device_;
};

}  // namespace panelside
