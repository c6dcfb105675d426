#include <QMenu>
#include <QToolButton>

#include "ui/panels/trends/pen_dialog.h"
#include "ui/panels/trends/trend_dialogs.h"
#include "ui/panels/trends/trend_exporter.h"
#include "ui/panels/trends/trends_page.h"
#include "ui/plot/trends/history_plot.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/style/icons.h"

namespace panelside {
namespace {

QAction* addCommand(QMenu& menu, const char* name, const QString& text, std::function<void()> run) {
    QAction* action = menu.addAction(text, &menu, std::move(run));
    action->setObjectName(name);
    return action;
}

QMenu& popUpMenu(QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return *menu;
}

}  // namespace

QToolButton* TrendsPage::makeExportButton(QWidget* bar) {
    QToolButton* save = trendButton("export", tr("E&xport"), bar);
    save->setIcon(themedIcon("export"));
    save->setMenu(new QMenu(save));
    using Format = TrendExporter::Format;
    QAction* plain = addCommand(*save->menu(), "exportCsv", tr("CSV for English or Chinese Excel (1.5)…"),
                                [this] { exporter_->askForFile(Format::Csv); });
    QAction* european = addCommand(*save->menu(), "exportEuropeanCsv", tr("CSV for European Excel (1,5)…"),
                                   [this] { exporter_->askForFile(Format::EuropeanCsv); });
    if (QLocale::system().decimalPoint() == ",") {
        save->menu()->insertAction(plain, european);
    }
    addCommand(*save->menu(), "exportIntervals", tr("CSV with minimum, mean and maximum…"),
               [this] { exporter_->askForInterval(); });
    addCommand(*save->menu(), "exportPng", tr("Picture (PNG)…"),
               [this] { exporter_->askForFile(Format::Png); });
    addCommand(*save->menu(), "exportPdf", tr("Page for printing (PDF)…"),
               [this] { exporter_->askForFile(Format::Pdf); });
    return save;
}

void TrendsPage::fillEditMenu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    addCommand(menu, "addPoint", tr("Add point…"), [this] {
        addPoint();
    })->setEnabled(!plant_.devices().empty());
    const std::vector<PenInfo> pens = view_.pens();
    for (int pen = 0; pen < std::ssize(pens); ++pen) {
        fillPenMenu(*menu.addMenu(QString("%1  %2").arg(pen + 1).arg(pens[pen].name).replace('&', "&&")),
                    pen);
    }
    menu.addSeparator();
    const bool hasPage = view_.page() != nullptr;
    addCommand(menu, "addPage", tr("New page…"), [this] { TrendDialogs::addPage(this, view_); });
    addCommand(menu, "renamePage", tr("Rename page…"), [this] {
        TrendDialogs::renamePage(this, view_);
    })->setEnabled(hasPage);
    addCommand(menu, "removePage", tr("Remove page…"), [this] {
        TrendDialogs::removePage(this, view_);
    })->setEnabled(hasPage);
    menu.addSeparator();
    addCommand(menu, "setRetention", tr("Recorded history…"),
               [this] { TrendDialogs::setRetention(this, view_); });
}

void TrendsPage::fillPenMenu(QMenu& menu, int pen) {
    const PenConfig config = view_.page()->pens.at(pen);
    addCommand(menu, "editPen", tr("Period, axis and limits…"),
               [this, config] { new PenDialog(view_, config.device, {config.point}, this); });
    addCommand(menu, "removePen", tr("Remove from this page"), [this, config] {
        TrendSettings settings = view_.recorder().settings();
        std::erase(settings.pages.at(view_.pageIndex()).pens, config);
        // Only operator mode refuses this, and it has no such menu.
        static_cast<void>(view_.recorder().setSettings(settings));
    });
}

void TrendsPage::showPlotMenu(QPoint position) {
    const TimeRange shown = plot_->range();
    const UtcTime time = std::clamp(plot_->timeAt(position.x()), shown.from, shown.to);
    const TimeRange cursors = view_.cursors().value_or(shown);
    QMenu& menu = popUpMenu(this);
    addCommand(menu, "cursorA", tr("Put cursor A here"), [=, this] {
        view_.setCursors(TimeRange{time, cursors.to > time ? cursors.to : shown.to});
    });
    addCommand(menu, "cursorB", tr("Put cursor B here"), [=, this] {
        view_.setCursors(TimeRange{cursors.from < time ? cursors.from : shown.from, time});
    });
    addCommand(menu, "zoomToCursors", tr("Zoom to the cursors"), [=, this] {
        view_.setRange({cursors.from, std::max(cursors.to, cursors.from + TrendPlot::kShortestSpan)});
    })->setEnabled(view_.cursors().has_value());
    addCommand(menu, "noteHere", tr("Add a note here…"),
               [=, this] { TrendDialogs::addNote(this, view_, time); });
    menu.popup(plot_->mapToGlobal(position));
}

void TrendsPage::showPenMenu(int pen, QPoint at) {
    if (!plant_.isReadOnly()) {
        QMenu& menu = popUpMenu(this);
        fillPenMenu(menu, pen);
        menu.popup(at);
    }
}

}  // namespace panelside
