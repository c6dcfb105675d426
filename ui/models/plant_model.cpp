#include "ui/models/plant_model.h"

#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside {

PlantModel::PlantModel(Plant& plant, std::vector<Page> pages, QObject* parent)
    : QStandardItemModel(parent), plant_(plant), pages_(std::move(pages)) {
    rebuild();
    connect(&plant, &Plant::devicesChanged, this, &PlantModel::rebuild);
}

QString PlantModel::stateText(DeviceStatus::State state) {
    return state == DeviceStatus::State::Online    ? tr("Online")
           : state == DeviceStatus::State::Offline ? tr("Offline")
                                                   : tr("Waiting");
}

Tone PlantModel::stateTone(DeviceStatus::State state) {
    return state == DeviceStatus::State::Offline ? Tone::Fault : Tone::Muted;
}

QIcon PlantModel::stateIcon(DeviceStatus::State state) {
    return state == DeviceStatus::State::Online    ? toneIcon(Tone::Good)
           : state == DeviceStatus::State::Offline ? toneIcon(Tone::Fault)
                                                   : themedIcon("waiting", Tone::Muted);
}

QModelIndex PlantModel::indexOf(const QString& key) const {
    return key.isEmpty()
               ? QModelIndex()
               : match(index(0, 0), kKeyRole, key, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

void PlantModel::rebuild() {
    clear();
    listener_ = std::make_unique<QObject>();
    const auto keyed = [](const QString& key, const QIcon& icon, const QString& title) {
        auto* item = new QStandardItem(icon, title);
        item->setData(key, kKeyRole);
        item->setFlags(key.isEmpty() ? Qt::NoItemFlags : Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        return item;
    };
    for (const LinkConfig& link : plant_.project().links) {
        QStandardItem* line =
            keyed({}, themedIcon(link.medium == LinkConfig::Medium::Serial ? "serial" : "network"),
                  Display::link(link));
        line->setToolTip(Display::tooltip(line->text()));
        appendRow(line);
        for (LiveDevice* device : plant_.devicesOn(link.id)) {
            line->appendRow(keyed(deviceKey(device->id()), {}, device->name()));
            const auto show = [this, device] { showDevice(*device); };
            connect(device, &LiveDevice::statusChanged, listener_.get(), show);
            connect(device, &LiveDevice::stagedChanged, listener_.get(), show);
            show();
        }
    }
    for (const Page& page : pages_) {
        appendRow(keyed(page.id, page.icon, page.title));
    }
}

void PlantModel::showDevice(const LiveDevice& device) {
    QStandardItem* item = itemFromIndex(indexOf(deviceKey(device.id())));
    const DeviceStatus& status = device.status();
    const bool isPending = !device.staged().empty() && status.state != DeviceStatus::State::Offline;
    const QString detail = isPending ? tr("Edited") : stateText(status.state);
    item->setIcon(isPending ? toneIcon(Tone::Pending) : stateIcon(status.state));
    item->setData(detail, kDetailRole);
    item->setData(static_cast<int>(isPending ? Tone::Pending : stateTone(status.state)), kToneRole);
    item->setAccessibleText(device.name() + ", " + detail);
    item->setToolTip(Display::tooltip(
        device.name() + "\n" +
        (status.error ? describe(*status.error) : localized(device.catalog().profile().name))));
}

}  // namespace panelside
