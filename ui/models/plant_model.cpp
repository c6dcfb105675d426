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

PlantModel::StateLook PlantModel::stateOf(const LiveDevice& device) {
    switch (device.status().state) {
    case DeviceStatus::State::Online:
        return device.isTypeInDoubt() ? StateLook{tr("Wrong type?"), Tone::Warning, toneIcon(Tone::Warning)}
                                      : StateLook{tr("Online"), Tone::Muted, toneIcon(Tone::Good)};
    case DeviceStatus::State::Offline:
        return {tr("Offline"), Tone::Fault, toneIcon(Tone::Fault)};
    case DeviceStatus::State::Waiting:
        break;
    }
    return {tr("Waiting"), Tone::Muted, themedIcon("waiting", Tone::Muted)};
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
    StateLook look = stateOf(device);
    if (!device.staged().empty() && look.tone == Tone::Muted) {
        look = {tr("Edited"), Tone::Pending, toneIcon(Tone::Pending)};
    }
    item->setIcon(look.icon);
    item->setData(look.text, kDetailRole);
    item->setData(static_cast<int>(look.tone), kToneRole);
    item->setAccessibleText(device.name() + ", " + look.text);
    const auto& trouble = device.isTypeInDoubt() ? status.mismatch : status.error;
    item->setToolTip(Display::tooltip(
        device.name() + "\n" + (trouble ? describe(*trouble) : localized(device.catalog().profile().name))));
}

}  // namespace panelside
