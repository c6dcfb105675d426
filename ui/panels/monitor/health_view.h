#pragma once

#include <QTimer>
#include <QWidget>

class QListWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace panelside {

class Plant;
struct LinkHealth;
struct Tally;

/// The last minute of each link and device in figures, and beside them what to try.
class HealthView : public QWidget {
    Q_OBJECT

public:
    enum Column { Name, Requests, Answered, RoundTrip, Load, ColumnCount };

    explicit HealthView(Plant& plant);

private:
    struct Note {
        QString text;
        bool isFault = false;
    };

    void listPlant();
    void refresh();
    static void showFigures(QTreeWidgetItem& row, const Tally& tally, const LinkHealth& link);
    void showNotes(const std::vector<Note>& notes, bool hasTraffic);

    Plant& plant_;
    QTreeWidget* figures_;
    QListWidget* advice_;
    QTimer timer_;
};

}  // namespace panelside
