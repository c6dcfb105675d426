#include "ui/panels/trends/range_bar.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

#include "ui/panels/trends/trend_dialogs.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/span_text.h"

namespace panelside {
namespace {

// In the list of spans, in place of milliseconds.
constexpr qint64 kThisShift = -1;
constexpr qint64 kLastShift = -2;

}  // namespace

RangeBar::RangeBar(TrendView& view, QWidget* parent) : QWidget(parent), view_(view), spans_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);

    addStep("earlier", Qt::LeftArrow, tr("Earlier"));
    spans_->setObjectName("span");
    spans_->setAccessibleName(tr("Time shown"));
    spans_->setMaxVisibleItems(16);
    spans_->setMinimumContentsLength(8);
    for (const int minutes :
         {1, 5, 15, 60, 4 * 60, 8 * 60, 12 * 60, 24 * 60, 3 * 24 * 60, 7 * 24 * 60, 30 * 24 * 60}) {
        const Millis span = std::chrono::minutes(minutes);
        spans_->addItem(minutes < 60 ? tr("%1 min").arg(minutes) : SpanText::rounded(span),
                        qint64{span.count()});
    }
    spans_->addItem(tr("This shift"), kThisShift);
    spans_->addItem(tr("Last shift"), kLastShift);
    row->addWidget(spans_);
    connect(spans_, &QComboBox::activated, this, &RangeBar::chooseSpan);
    addStep("later", Qt::RightArrow, tr("Later"));

    live_ = addSwitch("live", tr("&Live"),
                      tr("Follow the present. Drag the plot to look back, and turn the wheel to zoom."));
    connect(live_, &QCheckBox::clicked, &view, &TrendView::setLive);
    connect(addButton("goToDate", tr("&Go to date…"), tr("Type a start and an end.")), &QToolButton::clicked,
            this, [this] { TrendDialogs::askForRange(this, view_); });
    cursors_ = addSwitch(
        "cursors", tr("&Cursors"),
        tr("Measure between two cursors. Drag them, or press the arrow keys with Shift for A and with Ctrl for B."));
    connect(cursors_, &QCheckBox::clicked, this, [this](bool on) {
        const TimeRange shown = view_.range();
        view_.setCursors(
            on ? std::optional(TimeRange{shown.from + shown.span() / 4, shown.to - shown.span() / 4})
               : std::nullopt);
        // Or they would drift off the screen while they are being placed.
        if (on) {
            view_.setLive(false);
        }
    });

    connect(&view, &TrendView::rangeChanged, this, &RangeBar::showState);
    connect(&view, &TrendView::cursorsChanged, this, &RangeBar::showState);
    showState();
}

QToolButton* RangeBar::addButton(const char* name, const QString& text, const QString& tip) {
    QToolButton* button = trendButton(name, text, this);
    button->setToolTip(tip);
    layout()->addWidget(button);
    return button;
}

QCheckBox* RangeBar::addSwitch(const char* name, const QString& text, const QString& tip) {
    auto* box = new QCheckBox(text, this);
    box->setObjectName(name);
    box->setToolTip(tip);
    layout()->addItem(new QSpacerItem(4, 0, QSizePolicy::Fixed));
    layout()->addWidget(box);
    return box;
}

void RangeBar::addStep(const char* name, Qt::ArrowType arrow, const QString& text) {
    QToolButton* button = addButton(name, text, text);
    button->setArrowType(arrow);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    button->setAutoRepeat(true);
    connect(button, &QToolButton::clicked, this, [this, arrow] {
        const TimeRange shown = view_.range();
        const Millis shift = shown.span() / (arrow == Qt::LeftArrow ? -2 : 2);
        view_.setRange({shown.from + shift, shown.to + shift});
    });
}

void RangeBar::showState() {
    const Millis span = view_.span();
    const Millis rounded =
        span < std::chrono::minutes(10) ? span : std::chrono::round<std::chrono::minutes>(span);
    spans_->setPlaceholderText(SpanText::rounded(rounded));
    spans_->setCurrentIndex(spans_->findData(view_.followsShift() ? kThisShift : qint64{span.count()}));
    spans_->update();
    live_->setChecked(view_.isLive());
    cursors_->setChecked(view_.cursors().has_value());
}

void RangeBar::chooseSpan() {
    const qint64 chosen = spans_->currentData().toLongLong();
    if (chosen == kThisShift) {
        view_.followShift();
    } else if (chosen == kLastShift) {
        view_.showLastShift();
    } else {
        view_.setSpan(Millis(chosen));
    }
}

}  // namespace panelside
