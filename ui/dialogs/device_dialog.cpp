#include "ui/dialogs/device_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <QSpinBox>
#include <QTabWidget>

#include "core/devices/factory.h"
#include "core/project/device_rows.h"
#include "ui/dialogs/link_form.h"
#include "ui/dialogs/settings_form.h"
#include "ui/session/import/profile_folder.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_guard.h"
#include "ui/text/device_names.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/long_job.h"
#include "ui/widgets/prompts.h"

namespace panelside {

DeviceDialog* DeviceDialog::add(QWidget* parent, Plant& plant, std::optional<DeviceConfig> draft,
                                std::optional<LinkConfig> link) {
    // The project's newest device is the memory, so it holds across restarts and belongs to the site.
    const auto& devices = plant.project().devices;
    const auto newest = std::ranges::max_element(devices, {}, &DeviceConfig::id);
    const bool followsNewest = !draft && !link && newest != devices.end();
    const bool offersUnit = !draft;
    if (!draft) {
        draft = followsNewest ? DeviceConfig{.type = newest->type, .profile = newest->profile}
                              : DeviceConfig{.type = builtInProfiles().front()->id};
    }
    auto* dialog = new DeviceDialog(parent, plant, std::move(*draft), std::move(link));
    dialog->offersUnit_ = offersUnit;
    if (const LinkConfig* last = followsNewest ? plant.project().link(newest->linkId) : nullptr;
        last != nullptr && !last->simulated) {
        dialog->link_->setLink(*last);
    }
    dialog->showSharing();
    dialog->open();
    return dialog;
}

DeviceDialog* DeviceDialog::edit(QWidget* parent, Plant& plant, int deviceId) {
    const DeviceConfig& device = *plant.project().device(deviceId);
    return add(parent, plant, device, *plant.project().link(device.linkId));
}

DeviceDialog::DeviceDialog(QWidget* parent, Plant& plant, DeviceConfig device, std::optional<LinkConfig> link)
    : QDialog(parent),
      plant_(plant),
      device_(std::move(device)),
      hasOwnLink_(link.has_value()),
      type_(named(new QComboBox, "type", tr("Type"))),
      name_(named(new QLineEdit(qs(device_.name)), "name", tr("Name"))),
      unit_(named(new QSpinBox, "unit", tr("Unit"))),
      sharing_(makeHint({})),
      settings_(new QScrollArea),
      loss_(new Banner("typeLoss")),
      problem_(new Banner("deviceProblem")) {
    setObjectName("deviceDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(device_.id == 0 ? tr("Add device") : tr("Edit device"));
    name_->setMaxLength(80);
    unit_->setRange(0, 255);
    unit_->setValue(device_.unit);
    unit_->setToolTip(tr("The device's Modbus address, also called its station or slave number"));
    settings_->setWidgetResizable(true);
    settings_->setFrameShape(QFrame::NoFrame);

    auto* tabs = named(new QTabWidget, "deviceTabs", windowTitle());
    auto* usual = new QFormLayout(new QWidget);
    auto* advanced = new QFormLayout(new QWidget);
    usual->addRow(tr("&Type"), type_);
    usual->addRow(tr("&Name"), name_);
    link_ = new LinkForm(plant.services(), usual, advanced);
    usual->addRow(tr("&Unit"), unit_);
    usual->addRow(QString(), sharing_);
    tabs->addTab(usual->parentWidget(), tr("Device"));
    tabs->addTab(advanced->parentWidget(), tr("Link options"));
    tabs->addTab(settings_, tr("Device settings"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &DeviceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs, 1);
    layout->addWidget(loss_);
    layout->addWidget(problem_);
    layout->addWidget(buttons);

    listTypes();
    if (link) {
        link_->setLink(*link);
    }
    showType();
    connect(type_, &QComboBox::currentIndexChanged, this, &DeviceDialog::showType);
    connect(link_, &LinkForm::endpointChanged, this, &DeviceDialog::showSharing);
    connect(unit_, &QSpinBox::valueChanged, this, [this] { offersUnit_ = false; });
    // In Type, one stray key would make it another device.
    (device_.id == 0 ? static_cast<QWidget*>(type_) : name_)->setFocus();
    resize(600, 330);
}

void DeviceDialog::listTypes() {
    for (const ProfilePtr& profile : builtInProfiles()) {
        addType({profile, {}});
    }
    if (const ProfilePtr own = device_.profile.empty() ? nullptr : profileFor(device_).value_or(nullptr)) {
        addType({own, device_.profile});
    }
    const auto present = std::ranges::find_if(types_, [this](const TypeChoice& choice) {
        return choice.profile->id == device_.type && choice.own == device_.profile;
    });
    type_->setCurrentIndex(present == types_.end() ? 0 : static_cast<int>(present - types_.begin()));
    listTypesInFolder();
}

void DeviceDialog::listTypesInFolder() {
    using Found = std::pair<std::vector<TypeChoice>, std::vector<Error>>;
    const auto read = [files = plant_.services().files,
                       dataFolder = plant_.services().dataFolder](const Progress&) {
        const import::UserProfiles folder = import::profilesInFolder(*files, dataFolder);
        Found found{{}, folder.errors};
        for (const import::UserProfile& each : folder.profiles) {
            const OwnProfile own(each.json);
            found.first.push_back({profileFor({.profile = own}).value(), own});
        }
        return found;
    };
    const auto offer = [this](const Found& found) {
        for (const TypeChoice& choice : found.first) {
            if (choice.own != device_.profile) {
                addType(choice);
            }
        }
        if (!found.second.empty()) {
            problem_->showMessage(Tone::Warning, describe(found.second.front()));
        }
    };
    if (import::hasLongProfiles(plant_.services().dataFolder)) {
        import::inBackground(this, read, offer);
    } else {
        offer(read({}));
    }
}

void DeviceDialog::addType(const TypeChoice& choice) {
    // The project keeps its own copy, which a changed file does not replace unasked.
    const bool isRevision = std::ranges::any_of(types_, [&](const TypeChoice& other) {
        return !other.own.empty() && other.profile->id == choice.profile->id;
    });
    const QString name = localized(choice.profile->name);
    types_.push_back(choice);
    type_->addItem(isRevision ? tr("%1 (changed file)").arg(name) : name, qs(choice.profile->id));
}

void DeviceDialog::showType() {
    const Profile& profile = *types_[type_->currentIndex()].profile;
    const QSignalBlocker notByHand(unit_);
    unit_->setRange(profile.minUnit, profile.maxUnit);
    settings_->setWidget(
        new SettingsForm(profile, profile.id == device_.type ? device_.settings : Settings()));
    tabChildrenAt(settings_, settings_->widget());
    name_->setPlaceholderText(DeviceNames::suggested(plant_.project(), profile));
    if (!hasOwnLink_) {
        showLineDefaults();
    }
    showSharing();
    loss_->showMessage(Tone::Warning, lossText());
}

/// What the project would lose by the chosen type. Empty if nothing.
QString DeviceDialog::lossText() const {
    const LiveDevice* live = plant_.device(device_.id);
    const TypeChoice& type = types_[type_->currentIndex()];
    if (live == nullptr) {
        return {};
    }
    const DeviceConfig& stored = live->config();
    QStringList lost;
    if (!stored.profile.empty() && stored.profile != type.own) {
        lost +=
            tr("The project's copy of the register list “%1”").arg(localized(live->catalog().profile().name));
    }
    const auto add = [&](const QString& text, std::size_t count) {
        if (count > 0 && stored.type != type.profile->id) {
            lost += text.arg(count);
        }
    };
    add(tr("Labels, blocks and variables: %1"), stored.tags.size());
    add(tr("Device settings and answers: %1"), stored.settings.size());
    add(tr("Changes that are not written yet: %1"), live->staged().size());
    return lost.isEmpty() ? QString() : tr("Changing the type removes:") + "\n• " + lost.join("\n• ");
}

void DeviceDialog::showLineDefaults() {
    LinkConfig defaults = types_[type_->currentIndex()].profile->link;
    if (defaults.medium == LinkConfig::Medium::Tcp) {
        defaults.framing = modbus::Framing::Tcp;
    }
    defaults.host = link_->link().value_or(LinkConfig()).host;
    link_->setLink(defaults);
}

const LinkConfig* DeviceDialog::sharedLink() const {
    const auto typed = link_->link();
    return typed ? plant_.project().linkLike(*typed) : nullptr;
}

void DeviceDialog::showSharing() {
    const LinkConfig* shared = sharedLink();
    QStringList others;
    for (const DeviceConfig& other :
         shared != nullptr ? plant_.project().devicesOn(shared->id) : std::vector<DeviceConfig>()) {
        if (other.id != device_.id) {
            others += qs(other.name);
        }
    }
    QString sharing =
        tr("It shares this link, and the link's settings, with: %1.").arg(DeviceNames::few(others));
    if (shared != nullptr && shared->id == device_.linkId) {
        sharing += " " + tr("To move them all to another port or address, use Edit link.");
    }
    sharing_->setText(others.isEmpty() ? QString() : sharing);
    if (offersUnit_) {
        const QSignalBlocker notByHand(unit_);
        unit_->setValue(nextFreeUnit(plant_.project(), shared != nullptr ? shared->id : 0,
                                     *types_[type_->currentIndex()].profile));
    }
    if (shared != nullptr && shared->id != device_.linkId) {
        link_->setLineSettings(*shared);
    }
}

void DeviceDialog::accept() {
    if (const QString loss = lossText(); !loss.isEmpty()) {
        askToConfirm(this, loss, tr("Change the type"), [this] { store(); });
    } else {
        store();
    }
}

void DeviceDialog::store() {
    const TypeChoice& type = types_[type_->currentIndex()];
    DeviceConfig device = device_;
    if (device.type != type.profile->id) {
        device.tags.clear();
    }
    device.type = type.profile->id;
    device.profile = type.own;
    device.name =
        (name_->text().trimmed().isEmpty() ? name_->placeholderText() : name_->text()).toStdString();
    device.unit = unit_->value();
    device.settings = qobject_cast<SettingsForm*>(settings_->widget())->settings();
    // The profile keeps the points that it has made, so that storing the device is then quick.
    runJob(
        this,
        device.profile.isLong() && (device.profile != device_.profile || device.settings != device_.settings),
        tr("Preparing the points…"), [device] { return makeCatalog(device); },
        [this, device](const Result<CatalogPtr>&) { put(device); });
}

void DeviceDialog::put(const DeviceConfig& device) {
    const auto id = link_->link().and_then([&](LinkConfig link) {
        // The settings shown are those of the link that it joins. One that leaves a shared link leaves it as
        // it is.
        const LinkConfig* shared = sharedLink();
        const bool isAlone = plant_.project().devicesOn(device.linkId).size() == 1;
        link.id = shared != nullptr ? shared->id : isAlone ? device.linkId : 0;
        // Merely joining a link leaves it running.
        const bool onlyJoins = device.id == 0 && shared != nullptr && *shared == link;
        return checkNoStepTestOn(plant_, device.id != 0 ? device.linkId : 0)
            .and_then([&] { return onlyJoins ? Status() : checkNoStepTestOn(plant_, link.id); })
            .and_then([&] { return plant_.putDevice(device, link); });
    });
    if (!id) {
        problem_->showError(id.error());
        return;
    }
    emit stored(*id);
    QDialog::accept();
}

}  // namespace panelside
