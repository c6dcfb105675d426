#pragma once

#include <QStandardItemModel>

#include "core/links/device_status.h"
#include "ui/style/theme.h"

namespace panelside {

class LiveDevice;
class Plant;

/// The plant as a tree: links, then their devices by unit with their state, then the pages. An operator gets
/// the pages first, and the devices without their links.
class PlantModel : public QStandardItemModel {
    Q_OBJECT

public:
    struct Page {
        QString id;
        QString title;
        QIcon icon;
    };

    /// A page's id, or deviceKey(); empty for a link.
    static constexpr int kKeyRole = Qt::UserRole;
    /// A device's state as a word, and its Tone.
    static constexpr int kDetailRole = Qt::UserRole + 1;
    static constexpr int kToneRole = Qt::UserRole + 2;
    /// A device's unit, which an operator does not get.
    static constexpr int kUnitRole = Qt::UserRole + 3;
    /// The id of a link's row.
    static constexpr int kLinkRole = Qt::UserRole + 4;

    PlantModel(Plant& plant, std::vector<Page> pages, QObject* parent = nullptr);

    static QString deviceKey(int id) { return "device:" + QString::number(id); }
    /// 0 if the key is no device's.
    static int deviceId(const QString& key) {
        return key.startsWith("device:") ? key.section(':', 1).toInt() : 0;
    }
    QModelIndex indexOf(const QString& key) const;

    struct StateLook {
        QString text;
        Tone tone = Tone::Muted;
        QIcon icon;
    };
    /// Whether it answers.
    static StateLook stateOf(const LiveDevice& device);
    /// Likewise, but its worst alarm takes the place of the tick.
    static StateLook stateOrAlarmOf(const LiveDevice& device);

private:
    void rebuild();
    void addDevices(QStandardItem& heading, const std::vector<LiveDevice*>& devices);
    void showDevice(QStandardItem& item, const LiveDevice& device);

    Plant& plant_;
    std::vector<Page> pages_;
    /// Owns the connections to the devices that are shown.
    std::unique_ptr<QObject> listener_;
};

}  // namespace panelside
