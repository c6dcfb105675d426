#include "ui/models/plant_model.h"

#include "core/links/errors.h"
#include "ui/models/alarms/alarm_look.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

QStandardItem* plantItem(const QString& key, const QIcon& icon, const QString& title) {
    auto* item = new QStandardItem(icon, title);
    item->setData(key, PlantModel::kKeyRole);
    item->setFlags(key.isEmpty() ? Qt::NoItemFlags : Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    return item;
}

}  // namespace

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
    if (const auto& why = device.status().error; why && why->is(errc::kDisconnected)) {
        return {tr("Disconnected"), Tone::Muted, themedIcon("unplug", Tone::Muted)};
    }
    return {tr("Waiting"), Tone::Muted, themedIcon("waiting", Tone::Muted)};
}

PlantModel::StateLook PlantModel::stateOrAlarmOf(const LiveDevice& device) {
    StateLook state = stateOf(device);
    const Alarm* alarm = device.plant().part<PlantAlarms>().worstOf(device.id());
    if (alarm == nullptr || state.tone != Tone::Muted) {
        return state;
    }
    const AlarmLook look = AlarmLook::of(*alarm);
    return alarm->isActive ? StateLook{tr("Alarm"), look.tone, look.icon}
                           : StateLook{state.text, state.tone, look.icon};
}

QModelIndex PlantModel::indexOf(const QString& key) const {
    return key.isEmpty()
               ? QModelIndex()
               : match(index(0, 0), kKeyRole, key, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

void PlantModel::rebuild() {
    clear();
    listener_ = std::make_unique<QObject>();
    if (!plant_.isReadOnly()) {
        for (const LinkConfig& link : plant_.project().links) {
            QStandardItem* line =
                plantItem({}, themedIcon(link.medium == LinkConfig::Medium::Serial ? "serial" : "network"),
                          Display::link(link));
            line->setToolTip(
                Display::tooltip(line->text() + "\n" + tr("Click to edit or disconnect the link.")));
            line->setData(link.id, kLinkRole);
            std::vector<LiveDevice*> devices = plant_.devicesOn(link.id);
            std::ranges::stable_sort(devices, {},
                                     [](const LiveDevice* device) { return device->config().unit; });
            addDevices(*line, devices);
        }
    }
    for (const Page& page : pages_) {
        appendRow(plantItem(page.id, page.icon, page.title));
    }
    if (plant_.isReadOnly()) {
        addDevices(*plantItem({}, themedIcon("network"), tr("Devices")), plant_.devices());
    }
}

void PlantModel::addDevices(QStandardItem& heading, const std::vector<LiveDevice*>& devices) {
    appendRow(&heading);
    // A flood of alarms is shown in one go.
    auto* soon = new QTimer(listener_.get());
    soon->setSingleShot(true);
    connect(&plant_.part<PlantAlarms>(), &PlantAlarms::changed, soon, qOverload<>(&QTimer::start));
    for (LiveDevice* device : devices) {
        QStandardItem* item = plantItem(deviceKey(device->id()), {}, device->name());
        heading.appendRow(item);
        const auto show = [this, item, device] { showDevice(*item, *device); };
        connect(device, &LiveDevice::statusChanged, listener_.get(), show);
        connect(device, &LiveDevice::stagedChanged, listener_.get(), show);
        connect(soon, &QTimer::timeout, device, show);
        show();
    }
}

void PlantModel::showDevice(QStandardItem& item, const LiveDevice& device) {
    const DeviceStatus& status = device.status();
    StateLook look = stateOrAlarmOf(device);
    if (!device.staged().empty() && look.tone == Tone::Muted) {
        look = {tr("Edited"), Tone::Pending, toneIcon(Tone::Pending)};
    }
    item.setIcon(look.icon);
    item.setData(look.text, kDetailRole);
    item.setData(static_cast<int>(look.tone), kToneRole);
    QString title = device.name();
    if (!plant_.isReadOnly()) {
        item.setData(device.config().unit, kUnitRole);
        title = tr("%1 · unit %2").arg(title, QString::number(device.config().unit));
    }
    item.setAccessibleText(title + ", " + look.text);
    const auto& trouble = device.isTypeInDoubt() ? status.mismatch : status.error;
    const Alarm* alarm = plant_.part<PlantAlarms>().worstOf(device.id());
    const QString detail = trouble            ? describe(*trouble)
                           : alarm != nullptr ? AlarmText::what(alarm->rule, alarm->subject) + " · " +
                                                    AlarmText::state(alarm->state())
                                              : localized(device.catalog().profile().name);
    item.setToolTip(Display::tooltip(title + "\n" + detail));
}

}  // namespace panelside
