#include "ui/panels/monitor/health_view.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QListWidget>
#include <QTreeWidget>
#include <cmath>

#include "core/monitor/advice.h"
#include "ui/models/monitor/bus_monitor.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

/// A link's id, or a device's unit.
constexpr int kKeyRole = Qt::UserRole;
constexpr int kToneRole = Qt::UserRole + 1;

/// Rounded down, so that 100 % means every one.
QString percentText(double share) {
    const double tenths = std::floor(share * 1000);
    return QString::number(tenths / 10, 'f', tenths > 990 && tenths < 1000 ? 1 : 0) + " %";
}

/// Setting an icon repaints, whether or not it changed.
template <typename SetIcon>
void changeTone(const QVariant& present, Tone tone, const SetIcon& set) {
    if (present != static_cast<int>(tone)) {
        set(static_cast<int>(tone), tone == Tone::Plain ? QIcon() : toneIcon(tone));
    }
}

}  // namespace

HealthView::HealthView(Plant& plant)
    : plant_(plant),
      figures_(named(new QTreeWidget, "health", tr("Health in the last minute"))),
      advice_(named(new QListWidget, "advice", tr("Advice"))) {
    figures_->setHeaderLabels(
        {tr("Last minute"), tr("Requests"), tr("Answered"), tr("Round trip"), tr("Load")});
    figures_->headerItem()->setToolTip(
        Answered, tr("The share of tries that the device itself answered, exceptions included"));
    figures_->headerItem()->setToolTip(RoundTrip,
                                       tr("Mean time from the start of a request to the end of its reply"));
    figures_->headerItem()->setToolTip(Load, tr("The share of time in which a request waited for its reply"));
    figures_->setUniformRowHeights(true);
    figures_->setRootIsDecorated(false);
    figures_->setItemsExpandable(false);
    figures_->header()->setStretchLastSection(false);
    figures_->header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    for (int column = Requests; column < ColumnCount; ++column) {
        figures_->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        const int widest = fontMetrics().horizontalAdvance(column == Load ? "100 %MM" : "99.9 %MMM");
        figures_->setColumnWidth(column, std::max(widest, figures_->header()->sectionSizeHint(column)));
    }
    advice_->setWordWrap(true);
    advice_->setTextElideMode(Qt::ElideNone);
    advice_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    advice_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    advice_->setResizeMode(QListView::Adjust);
    advice_->setSpacing(3);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(figures_, 11);
    layout->addWidget(advice_, 9);

    connect(&plant, &Plant::devicesChanged, this, &HealthView::listPlant);
    connect(&timer_, &QTimer::timeout, this, &HealthView::refresh);
    onVisibilityChange(this, [this](bool visible) {
        timer_.stop();
        if (visible) {
            timer_.start(1000);
            refresh();
        }
    });
    listPlant();
}

void HealthView::listPlant() {
    figures_->clear();
    const auto fill = [](QTreeWidgetItem* row, const QString& name, int key) {
        row->setText(Name, name);
        row->setToolTip(Name, Display::tooltip(name));
        row->setData(Name, kKeyRole, key);
        for (int column = Requests; column < ColumnCount; ++column) {
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
        return row;
    };
    for (const LinkConfig& link : plant_.project().links) {
        QTreeWidgetItem* linkRow = fill(new QTreeWidgetItem(figures_), Display::link(link), link.id);
        for (const DeviceConfig& device : plant_.project().devicesOn(link.id)) {
            fill(new QTreeWidgetItem(linkRow),
                 tr("%1 · unit %2").arg(qs(device.name), QString::number(device.unit)), device.unit);
        }
    }
    figures_->expandAll();
    refresh();
}

void HealthView::refresh() {
    std::vector<Note> notes;
    bool hasTraffic = false;
    for (int i = 0; i < figures_->topLevelItemCount(); ++i) {
        QTreeWidgetItem& linkRow = *figures_->topLevelItem(i);
        const LinkConfig* link = plant_.project().link(linkRow.data(Name, kKeyRole).toInt());
        if (link == nullptr) {
            continue;
        }
        LinkHealth health = plant_.part<BusMonitor>().log().health(link->id, systemClock().utcNow());
        hasTraffic |= health.total.replies > 0;
        for (const Advice& advice : adviseOn(*link, health)) {
            const QString place = qs(link->endpoint());
            const QString text = describe(advice.finding);
            notes.push_back({text.startsWith(place) ? text : place + ": " + text,
                             advice.finding.kind != ErrorKind::Notice});
        }
        showFigures(linkRow, health.total, health);
        for (int k = 0; k < linkRow.childCount(); ++k) {
            showFigures(*linkRow.child(k), health.units[linkRow.child(k)->data(Name, kKeyRole).toInt()],
                        health);
        }
    }
    std::stable_partition(notes.begin(), notes.end(), std::mem_fn(&Note::isFault));
    showNotes(notes, hasTraffic);
}

void HealthView::showFigures(QTreeWidgetItem& row, const Tally& tally, const LinkHealth& link) {
    const auto rate = tally.successRate();
    const auto roundTrip = tally.meanRoundTrip();
    row.setText(Requests, QString::number(tally.requests));
    row.setText(Answered, rate ? percentText(*rate) : "—");
    row.setText(RoundTrip, roundTrip ? TrafficText::milliseconds(*roundTrip) : "—");
    row.setToolTip(RoundTrip, roundTrip
                                  ? tr("Longest: %1").arg(TrafficText::milliseconds(tally.longestRoundTrip))
                                  : QString());
    row.setText(Load, percentText(link.load(tally)));
    const Tone tone = !rate || *rate >= 0.98 ? Tone::Plain : *rate > 0 ? Tone::Warning : Tone::Fault;
    changeTone(row.data(Answered, kToneRole), tone, [&](int value, const QIcon& icon) {
        row.setData(Answered, kToneRole, value);
        row.setIcon(Answered, icon);
    });
}

void HealthView::showNotes(const std::vector<Note>& notes, bool hasTraffic) {
    const int count = std::max(1, static_cast<int>(notes.size()));
    while (advice_->count() > count) {
        delete advice_->item(count);
    }
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < advice_->count() ? advice_->item(row) : new QListWidgetItem(advice_);
        Tone tone = hasTraffic ? Tone::Good : Tone::Plain;
        if (notes.empty()) {
            item->setText(hasTraffic ? tr("No pattern of faults in the last minute.")
                                     : tr("No replies yet. Add a device, and its traffic appears here."));
        } else {
            item->setText(notes[row].text);
            tone = notes[row].isFault ? Tone::Warning : Tone::Muted;
        }
        changeTone(item->data(kToneRole), tone, [&](int value, const QIcon& icon) {
            item->setData(kToneRole, value);
            item->setIcon(icon);
        });
    }
}

}  // namespace panelside
