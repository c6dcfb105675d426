#include "ui/panels/trends/trends_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/trends/errors.h"
#include "ui/panels/runs/run_dialogs.h"
#include "ui/panels/trends/pen_dialog.h"
#include "ui/panels/trends/pen_legend.h"
#include "ui/panels/trends/range_bar.h"
#include "ui/panels/trends/trend_details.h"
#include "ui/panels/trends/trend_dialogs.h"
#include "ui/panels/trends/trend_exporter.h"
#include "ui/plot/trends/history_plot.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/trends/trend_view.h"
#include "ui/style/icons.h"
#include "ui/text/error_text.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

TrendsPage::TrendsPage(Plant& plant, QWidget* parent)
    : QWidget(parent), plant_(plant), view_(plant.part<TrendView>()) {
    setObjectName("trendsPage");
    auto* column = new QVBoxLayout(this);
    column->addWidget(makeToolbar());
    problem_ = new Banner("trendProblem", this);
    retryMove_ =
        problem_->addButton("retryMove", tr("Try again"), [this] { view_.recorder().moveBesideProject(); });
    column->addWidget(problem_);
    column->addWidget(exporter_ = new TrendExporter(view_, this));
    auto* legend = new PenLegend(view_, this);
    column->addWidget(legend);
    column->addWidget(makeNotLiveBanner());
    column->addWidget(makeBody(), 1);
    column->addWidget(makeEmptyHint(), 1);

    connect(legend, &PenLegend::menuRequested, this, &TrendsPage::showPenMenu);
    plot_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(plot_, &QWidget::customContextMenuRequested, this, &TrendsPage::showPlotMenu);
    connect(plot_, &HistoryPlot::drawn, this, &TrendsPage::showProblem);
    connect(&view_.recorder(), &Recorder::stored, this, &TrendsPage::showProblem);
    connect(&view_, &TrendView::pensChanged, this, &TrendsPage::showPages);
    connect(&plant, &Plant::readOnlyChanged, this, &TrendsPage::showPages);
    showPages();
}

QWidget* TrendsPage::makeToolbar() {
    auto* bar = new QWidget(this);
    pages_ = new QComboBox(bar);
    pages_->setObjectName("trendPages");
    pages_->setAccessibleName(tr("Trend page"));
    pages_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pages_->setMinimumContentsLength(8);
    pages_->setMaximumWidth(260);
    connect(pages_, &QComboBox::activated, &view_, &TrendView::showPage);

    edit_ = trendButton("editPage", tr("Edit &page"), bar);
    edit_->setIcon(themedIcon("edit"));
    edit_->setMenu(new QMenu(edit_));
    connect(edit_->menu(), &QMenu::aboutToShow, this, [this] { fillEditMenu(*edit_->menu()); });

    auto* range = new RangeBar(view_, bar);
    QToolButton* note = trendButton("addNote", tr("&Note…"), bar);
    connect(note, &QToolButton::clicked, this, [this] {
        const TimeRange shown = view_.range();
        const UtcTime looked = view_.isLive() ? shown.to : shown.from + shown.span() / 2;
        TrendDialogs::addNote(this, view_, view_.cursors() ? view_.cursors()->from : looked);
    });

    QToolButton* save = makeExportButton(bar);

    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(pages_, 4);
    row->addWidget(edit_);
    row->addStretch(1);
    for (QWidget* widget : std::initializer_list<QWidget*>{range, note, save}) {
        row->addWidget(widget);
        needPens_.push_back(widget);
    }
    return bar;
}

QWidget* TrendsPage::makeEmptyHint() {
    auto* area = new QWidget(this);
    hint_ = new PlainLabel({}, area);
    hint_->setObjectName("trendHint");
    hint_->setWordWrap(true);
    hint_->setAlignment(Qt::AlignCenter);
    addPoint_ = new QPushButton(themedIcon("add"), tr("Add point…"), area);
    addPoint_->setObjectName("addFirstPoint");
    connect(addPoint_, &QPushButton::clicked, this, &TrendsPage::addPoint);
    auto* column = new QVBoxLayout(area);
    column->addStretch();
    column->addWidget(hint_);
    column->addWidget(addPoint_, 0, Qt::AlignHCenter);
    column->addStretch();
    return area;
}

/// A plot that stands still must not pass for the present.
QWidget* TrendsPage::makeNotLiveBanner() {
    auto* banner = new Banner("notLive", this);
    banner->addButton("backToLive", tr("&Back to live"), [this] { view_.setLive(true); });
    const auto follow = [this, banner] {
        const bool isPast = !view_.isLive() && view_.page() != nullptr && !view_.page()->pens.empty();
        banner->showMessage(
            Tone::Warning,
            isPast
                ? tr("Not live: the plot ends at %1. Recording goes on.").arg(trendTimeText(view_.range().to))
                : QString());
    };
    connect(&view_, &TrendView::rangeChanged, banner, follow);
    connect(&view_, &TrendView::pensChanged, banner, follow);
    follow();
    return banner;
}

QSplitter* TrendsPage::makeBody() {
    auto* body = new QSplitter(Qt::Vertical, this);
    plot_ = new HistoryPlot(view_, body);
    auto* details = new TrendDetails(view_, *plot_, body);
    connect(plot_, &HistoryPlot::drawn, details, &TrendDetails::refreshSoon);
    details->setCornerWidget(makeCorner(details));
    tabChildrenAt(details->tabBar(), details->cornerWidget());
    body->addWidget(plot_);
    body->addWidget(details);
    body->setCollapsible(0, false);
    body->setStretchFactor(0, 1);
    body->setSizes({400, 7 * (fontMetrics().height() + 7)});
    needPens_.push_back(body);
    return body;
}

QWidget* TrendsPage::makeCorner(QWidget* parent) {
    auto* corner = new QWidget(parent);
    auto* yesterday = new QCheckBox(tr("&Yesterday"), corner);
    yesterday->setObjectName("yesterday");
    yesterday->setToolTip(tr("Draw the same time yesterday as dashed lines."));
    connect(yesterday, &QCheckBox::clicked, &view_, &TrendView::setShowsYesterday);
    QToolButton* asRun = trendButton("saveAsRun", tr("Save as &run…"), corner);
    asRun->setToolTip(tr("Give the time between the cursors a batch number, and judge it."));
    connect(asRun, &QToolButton::clicked, this, &TrendsPage::saveAsRun);
    retention_ = trendButton("retention", {}, corner);
    connect(retention_, &QToolButton::clicked, this, [this] { TrendDialogs::setRetention(this, view_); });
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(yesterday);
    for (QToolButton* button : {asRun, retention_}) {
        button->setAutoRaise(true);
        row->addWidget(button);
    }
    // One takes the other's place, so that the tabs keep their room.
    const auto follow = [this, yesterday, asRun] {
        yesterday->setChecked(view_.showsYesterday());
        asRun->setVisible(view_.cursors().has_value());
        retention_->setVisible(!view_.cursors());
    };
    connect(&view_, &TrendView::cursorsChanged, corner, follow);
    connect(&view_, &TrendView::pensChanged, corner, follow);
    follow();
    return corner;
}

void TrendsPage::saveAsRun() {
    const std::vector<PenInfo> pens = view_.shownPens();
    RunDialogs::addPast(this, plant_.part<PlantRuns>(), pens.empty() ? 0 : pens.front().config.device,
                        view_.measuredRange(), [this](int number) { emit runAdded(number); });
}

void TrendsPage::addPoint() {
    new PenDialog(view_, view_.page() != nullptr ? view_.page()->device : 0, {}, this);
}

void TrendsPage::showPages() {
    const TrendSettings& settings = view_.recorder().settings();
    const bool locked = plant_.isReadOnly();
    pages_->clear();
    for (const TrendPage& page : settings.pages) {
        pages_->addItem(view_.recorder().titleOf(page));
    }
    pages_->setCurrentIndex(view_.pageIndex());
    pages_->setVisible(!settings.pages.empty());
    edit_->setVisible(!locked);
    retention_->setText(settings.keepDays == 0 ? tr("History: all is kept")
                                               : tr("History: %1 d are kept").arg(settings.keepDays));
    retention_->setAccessibleName(retention_->text());
    retention_->setEnabled(!locked);

    const bool hasPens = view_.page() != nullptr && !view_.page()->pens.empty();
    for (QWidget* widget : needPens_) {
        widget->setVisible(hasPens);
    }
    hint_->parentWidget()->setVisible(!hasPens);
    const QString howTo =
        plant_.devices().empty()
            ? tr("Add a device first. Its values can then be recorded here.")
            : tr("Nothing is recorded here yet. Add a point, or right-click one in a device's table and choose “Add to trend”.");
    hint_->setText(locked ? tr("Nothing is recorded here. An engineer can add points outside operator mode.")
                          : howTo);
    addPoint_->setVisible(!locked && !plant_.devices().empty());
    showProblem();
}

void TrendsPage::showProblem() {
    std::optional<Error> problem = view_.recorder().file().problem();
    if (!problem && !plot_->status()) {
        problem = plot_->status().error();
    }
    if (const auto done = view_.recorder().file().migrationProgress(); done && !problem) {
        problem_->showMessage(
            Tone::Muted,
            *done < 1
                ? tr("Converting the history to a smaller format: %1 %. Recording goes on, and you may close Panelside at any time.")
                      .arg(static_cast<int>(*done * 100))
                : tr("Shrinking the history's file. The trend is back in a moment."));
    } else {
        // While the window's own banner says the same, this one is needed only for its button.
        const QString text = problem ? describe(*problem) : QString();
        const auto saysIt = [&](const Banner* other) {
            return other != problem_ && other->isVisible() && other->text() == text;
        };
        const bool isSaid = problem && !problem->is(errc::kHistoryNotMoved) &&
                            std::ranges::any_of(window()->findChildren<Banner*>(), saysIt);
        problem_->showMessage(Tone::Fault, isSaid ? QString() : text);
    }
    retryMove_->setVisible(problem && problem->is(errc::kHistoryNotMoved));
}

}  // namespace panelside
