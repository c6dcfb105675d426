#include "ui/shell/cure_button.h"

#include <QCoreApplication>
#include <QPushButton>

#include "core/drivers/cure.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/text/display.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"

namespace panelside {
namespace {

struct CureButton {
    Q_DECLARE_TR_FUNCTIONS(CureButton)
};

std::optional<Cure> cureOnOffer(LiveDevice& device) {
    const auto& error = device.status().error;
    auto cure = error && !device.plant().isReadOnly() ? cureFor(*error) : std::nullopt;
    if (!cure) {
        return std::nullopt;
    }
    const Project& project = device.plant().project();
    const LinkConfig* link = project.link(device.config().linkId);
    // Another framing would cut off the link's other devices.
    const bool isOpen = cure->framing ? link != nullptr && link->framing != *cure->framing &&
                                            project.devicesOn(link->id).size() == 1
                                      : device.catalog().profile().findSetting(cure->setting) != nullptr &&
                                            device.catalog().setting(cure->setting) != cure->value;
    return isOpen ? cure : std::nullopt;
}

QString cureTitle(const Cure& cure, const Profile& profile) {
    if (cure.framing) {
        return CureButton::tr("Use %1 framing").arg(qs(upperCase(framingName(*cure.framing))));
    }
    const SettingSpec& spec = *profile.findSetting(cure.setting);
    return spec.options.empty() ? CureButton::tr("%1: set to %2").arg(localized(spec.label), qs(cure.value))
                                : localized(spec.label);
}

}  // namespace

Status applyCure(const Cure& cure, LiveDevice& device) {
    DeviceConfig config = device.config();
    LinkConfig link = *device.plant().project().link(config.linkId);
    if (cure.framing) {
        link.framing = *cure.framing;
    } else {
        config.settings[cure.setting] = cure.value;
    }
    Plant& plant = device.plant();
    return plant.putDevice(std::move(config), std::move(link)).map([&](int) { plant.links().retryNow(); });
}

void addCureButton(Banner& banner, LiveDevice& device) {
    QPushButton* button = banner.addButton("applyCure", {}, [&banner, &device] {
        const auto cure = cureOnOffer(device);
        if (const Status applied = cure ? applyCure(*cure, device) : Status(); !applied) {
            banner.showError(applied.error());
        }
    });
    const auto refresh = [button, &device] {
        const auto cure = cureOnOffer(device);
        button->setText(cure ? cureTitle(*cure, device.catalog().profile()) : QString());
        button->setVisible(cure.has_value());
    };
    QObject::connect(&device, &LiveDevice::statusChanged, button, refresh);
    QObject::connect(&device, &LiveDevice::catalogChanged, button, refresh);
    refresh();
}

}  // namespace panelside
