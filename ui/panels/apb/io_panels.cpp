#include "ui/panels/apb/io_panels.h"

#include <QVBoxLayout>

#include "ui/dialogs/question_dialog.h"
#include "ui/panels/apb/lamp_grid.h"
#include "ui/panels/checks/set_outputs_banner.h"
#include "ui/panels/point_table.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_field.h"

namespace panelside::apb {
namespace {

struct ApbIo {
    Q_DECLARE_TR_FUNCTIONS(ApbIo)
};

void addRunState(QBoxLayout& row, LiveDevice& device) {
    auto* icon = new QLabel;
    QLabel* word = named(makeHeading({}, 1.15), "runState", ApbIo::tr("Run or stop"));
    const auto show = [&device, icon, word] {
        const Reading* reading = device.liveReading("running");
        const auto runs = reading != nullptr ? reading->number() : std::nullopt;
        const QString text = !runs        ? ApbIo::tr("Program: unknown")
                             : *runs != 0 ? ApbIo::tr("Program running")
                                          : ApbIo::tr("Program stopped");
        if (text != word->text()) {
            const Tone tone = !runs ? Tone::Muted : *runs != 0 ? Tone::Plain : Tone::Warning;
            word->setText(text);
            setTone(word, tone);
            icon->setPixmap(themedIcon(!runs        ? "waiting"
                                       : *runs != 0 ? "play"
                                                    : "stop",
                                       tone)
                                .pixmap(QSize(18, 18), icon->devicePixelRatioF()));
        }
    };
    QObject::connect(&device, &LiveDevice::readingsArrived, word, show);
    show();
    row.addWidget(icon);
    row.addWidget(word);
}

Points registerPoints(const Catalog& catalog) {
    Points points = catalog.points();
    std::erase_if(points, [](const PointPtr& point) {
        return point->type == ValueType::Bit || point->where.address > 0x67FF;
    });
    return points;
}

Banner* makeQuestionsBanner(LiveDevice& device) {
    auto* banner = new Banner("registerQuestions");
    std::map<std::string, QPushButton*> buttons;
    for (const std::string key : {"word-stride", "d-stride", "d-order"}) {
        buttons[key] = banner->addButton(
            "settle." + qs(key), localized(device.catalog().profile().findSetting(key)->label) + "…",
            [banner, &device, key] { QuestionDialog::ask(banner, device, key); });
    }
    const auto show = [banner, buttons, &device] {
        bool isOpen = false;
        for (const auto& [key, button] : buttons) {
            button->setHidden(device.isAnswered(key));
            isOpen = isOpen || !device.isAnswered(key);
        }
        banner->showMessage(Tone::Warning, isOpen && !device.plant().isReadOnly()
                                               ? ApbIo::tr("Settle what the manual leaves open:")
                                               : QString());
    };
    QObject::connect(&device, &LiveDevice::catalogChanged, banner, show);
    QMetaObject::invokeMethod(banner, show, Qt::QueuedConnection);
    return banner;
}

}  // namespace

QWidget* makeIoPanel(Workspace& workspace, LiveDevice& device) {
    auto* panel = new QWidget;
    auto* problems = new Banner("addressProblem");
    auto* address = new PointField(device, "address", problems);
    address->setMaximumWidth(panel->fontMetrics().horizontalAdvance('0') * 10);
    auto* addressTitle = new QLabel(ApbIo::tr("Modbus &address:"));
    addressTitle->setBuddy(address);
    auto* head = new QHBoxLayout;
    addRunState(*head, device);
    head->addStretch();
    head->addWidget(addressTitle);
    head->addWidget(address);
    if (device.plant().isReadOnly()) {
        addressTitle->hide();
        address->hide();
    }

    auto* layout = new QVBoxLayout(panel);
    layout->addLayout(head);
    layout->addWidget(problems);
    layout->addWidget(new LampGrid(workspace, device, 'I', ApbIo::tr("Inputs I")), 1);
    layout->addWidget(new LampGrid(workspace, device, 'Q', ApbIo::tr("Outputs Q")), 1);
    layout->addWidget(new SetOutputsBanner(device));
    auto* watch = new PointWatch(device, std::chrono::seconds(2), panel);
    watch->setPoints({"running", "address"});
    onVisibilityChange(panel, [watch](bool visible) { watch->setActive(visible); });
    return panel;
}

QWidget* makeFlagsPanel(Workspace& workspace, LiveDevice& device) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(new LampGrid(workspace, device, 'M', ApbIo::tr("Flags M")));
    return panel;
}

QWidget* makeRegistersPanel(Workspace& workspace, LiveDevice& device) {
    auto* table = new PointTable(workspace, device, registerPoints);
    table->model().setLabelsEditable(true);
    table->layout()->addWidget(makeQuestionsBanner(device));
    table->layout()->addWidget(new SetOutputsBanner(device));
    return table;
}

}  // namespace panelside::apb
