#pragma once

#include <QWidget>

namespace panelside {

class Plant;
struct Features;

inline constexpr const char* kAlarmsPageId = "alarms";

/// The present alarms, the log and the settings. It always opens on the present ones.
class AlarmsPage : public QWidget {
    Q_OBJECT

public:
    explicit AlarmsPage(Plant& plant);
};

void addAlarmFeatures(Features& features);

}  // namespace panelside
