#include "ui/panels/monitor/monitor_page.h"

#include <QSplitter>
#include <QVBoxLayout>

#include "ui/models/monitor/bus_monitor.h"
#include "ui/panels/features.h"
#include "ui/panels/listen/heard_units.h"
#include "ui/panels/monitor/decode_dialog.h"
#include "ui/panels/monitor/frame_list.h"
#include "ui/panels/monitor/health_view.h"
#include "ui/panels/monitor/monitor_features.h"
#include "ui/panels/monitor/raw_request_dialog.h"
#include "ui/session/plant.h"
#include "ui/widgets/controls.h"

namespace panelside {

MonitorPage::MonitorPage(Plant& plant) {
    setObjectName("monitor");
    auto* send = makeButton("send-request", tr("&Send request…"), this,
                            [this, &plant] { (new RawRequestDialog(plant, this))->open(); });
    auto* decode = makeButton("decode-frame", tr("Dec&ode frame…"), this,
                              [this, &plant] { (new DecodeDialog(plant, this))->open(); });

    auto* top = new QHBoxLayout;
    top->addWidget(makeHeading(tr("Bus monitor"), 1.3));
    top->addStretch();
    top->addWidget(send);
    top->addWidget(decode);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(new HealthView(plant));
    splitter->addWidget(new FrameList(plant));
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({1000, 2200});

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(new HeardUnits(plant));
    layout->addWidget(splitter, 1);

    const auto followPlant = [send, &plant] {
        send->setVisible(!plant.isReadOnly());
        send->setEnabled(!plant.devices().empty());
    };
    connect(&plant, &Plant::devicesChanged, this, followPlant);
    connect(&plant, &Plant::readOnlyChanged, this, followPlant);
    followPlant();
}

void addMonitorFeatures(Features& features) {
    features.starters.emplace_back([](Workspace& workspace) { workspace.plant().part<BusMonitor>(); });
    features.pages.push_back({"monitor", MonitorPage::tr("Bus monitor"), "monitor", 40,
                              [](Workspace& workspace) { return new MonitorPage(workspace.plant()); }});
}

}  // namespace panelside
