#include "ui/panels/program/program_curve.h"

#include <qcustomplot.h>

#include "ui/style/theme.h"

namespace panelside {
namespace {

enum CurveGraph { kWholeProgram, kMarkedSegment };

}  // namespace

ProgramCurve::ProgramCurve(QWidget* parent)
    : QWidget(parent), plot_(new QCustomPlot(this)), now_(new QCPItemStraightLine(plot_)) {
    setObjectName("curve");
    setAccessibleName(tr("Program curve"));
    setMinimumWidth(220);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);

    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setBackground(palette().base());
    plot_->xAxis->setLabel(tr("Time (min)"));
    plot_->yAxis->setLabel("°C");
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        const QPen frame(toneColor(Tone::Muted));
        axis->setBasePen(frame);
        axis->setTickPen(frame);
        axis->setSubTicks(false);
        axis->setTickLabelColor(toneColor(Tone::Plain));
        axis->setLabelColor(toneColor(Tone::Plain));
        axis->grid()->setPen(QPen(palette().mid().color(), 0, Qt::DotLine));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot_->addGraph()->setPen(QPen(toneColor(Tone::Pending), 2));
    plot_->graph(kWholeProgram)->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 5));
    QColor band = toneColor(Tone::Pending);
    band.setAlpha(40);
    plot_->addGraph()->setPen(Qt::NoPen);
    plot_->graph(kMarkedSegment)->setBrush(band);
    now_->setPen(QPen(toneColor(Tone::Plain), 1.5, Qt::DashLine));
    now_->setVisible(false);
}

void ProgramCurve::showProgram(const program::Program& program, std::optional<double> start, int marked) {
    const int used = program::usedCount(program);
    QVector<double> minutes = {0};
    QVector<double> degrees = {start.value_or(program.front()[program::kTarget].toDouble())};
    for (int index = 0; index < used; ++index) {
        minutes += program::minutesUntil(program, index);
        degrees += program[index][program::kTarget].toDouble();
    }
    const int shown = marked >= 0 && marked < used ? 2 : 0;
    plot_->graph(kWholeProgram)->setData(minutes, degrees, true);
    plot_->graph(kMarkedSegment)->setData(minutes.mid(marked, shown), degrees.mid(marked, shown), true);
    const auto [lowest, highest] = std::minmax_element(degrees.cbegin(), degrees.cend());
    plot_->xAxis->setRange(0, std::max(minutes.back(), 1.0) * 1.03);
    plot_->yAxis->setRange(std::min(*lowest * 1.08, 0.0), std::max(*highest, 10.0) * 1.08);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ProgramCurve::showNow(std::optional<double> minutes) {
    now_->setVisible(minutes.has_value());
    now_->point1->setCoords(minutes.value_or(0), 0);
    now_->point2->setCoords(minutes.value_or(0), 1);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QList<QPointF> ProgramCurve::corners() const {
    QList<QPointF> points;
    for (const QCPGraphData& corner : *plot_->graph(kWholeProgram)->data()) {
        points.emplace_back(corner.key, corner.value);
    }
    return points;
}

}  // namespace panelside
