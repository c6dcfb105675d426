#include "ui/plot/trends/value_axes.h"

namespace panelside {
namespace {

class WholeTicker final : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        return wholeTickStep(range.size() / (mTickCount + 2));
    }
};

/// Values with no unit share an axis only if both are whole numbers, or neither.
bool shareAnAxis(const PlotPen& a, const PlotPen& b) {
    return a.secondAxis == b.secondAxis && a.unit == b.unit &&
           (!a.unit.isEmpty() || a.scale.isWhole == b.scale.isWhole);
}

Summary valuesShown(const QCPGraph& graph) {
    Summary seen;
    const QCPRange time = graph.keyAxis()->range();
    const QCPGraphDataContainer& points = *graph.data();
    for (auto point = points.constBegin(); point != points.constEnd(); ++point) {
        // A sample outside the range counts only if a line leads from it into the range.
        const bool joinsNext = point + 1 != points.constEnd() && !std::isnan((point + 1)->value);
        const bool joinsLast = point != points.constBegin() && !std::isnan((point - 1)->value);
        if ((point->key >= time.lower || joinsNext) && (point->key <= time.upper || joinsLast)) {
            seen.add(Summary::of({{}, point->value}));
        }
    }
    return seen;
}

}  // namespace

std::vector<QCPAxis*> ValueAxes::assign(const std::vector<PlotPen>& pens) {
    QCPAxisRect* rect = plot_.xAxis->axisRect();
    for (QCPAxis* axis : rect->axes(QCPAxis::atLeft | QCPAxis::atRight)) {
        if (axis == plot_.yAxis || axis == plot_.yAxis2) {
            axis->setVisible(false);
        } else {
            rect->removeAxis(axis);
        }
    }
    groups_.clear();
    std::vector<QCPAxis*> axes(pens.size(), plot_.yAxis);
    for (int index = 0; index < std::ssize(pens); ++index) {
        const PlotPen& pen = pens[index];
        if (pen.bit || !pen.visible) {
            continue;
        }
        auto group = std::ranges::find_if(
            groups_, [&](const Group& one) { return shareAnAxis(pens[one.pens.front()], pen); });
        if (group == groups_.end()) {
            group = groups_.insert(group, {unusedAxis(pen.secondAxis), pen.scale});
        }
        group->scale.join(pen.scale);
        group->pens.push_back(index);
        axes[index] = group->axis;
    }
    for (const Group& group : groups_) {
        group.axis->setTicker(
            QSharedPointer<QCPAxisTicker>(group.scale.isWhole ? new WholeTicker : new QCPAxisTicker));
        label(group, pens);
    }
    return axes;
}

QCPAxis* ValueAxes::unusedAxis(bool isRight) {
    QCPAxis* axis = isRight ? plot_.yAxis2 : plot_.yAxis;
    if (axis->visible()) {
        axis = axis->axisRect()->addAxis(axis->axisType());
        axis->setLayer("axes");
        axis->setSubTicks(false);
        axis->setLowerEnding({});
        axis->setUpperEnding({});
    }
    axis->setVisible(true);
    axis->setPadding(8);
    axis->setNumberPrecision(12);
    return axis;
}

/// Beyond one axis on a side, each names its pens by number.
void ValueAxes::label(const Group& group, const std::vector<PlotPen>& pens) const {
    QString text = pens[group.pens.front()].unit;
    if (groups_.size() > 2 || plot_.xAxis->axisRect()->axisCount(group.axis->axisType()) > 1) {
        QStringList numbers;
        for (const int pen : group.pens) {
            numbers << QString::number(pens[pen].numberAt(pen));
        }
        numbers.removeDuplicates();
        text += " [" + numbers.join(", ") + ']';
    }
    group.axis->setLabel(text.trimmed());
}

void ValueAxes::fit(const PlotContent& content, int tickCount) {
    const std::vector<PlotPen>& pens = content.pens;
    for (const Group& group : groups_) {
        Summary seen;
        for (const int pen : group.pens) {
            seen.add(valuesShown(*plot_.graph(pen)));
            if (pen == 0 && content.band) {
                seen.add({.min = content.band->values.min, .max = content.band->values.max, .count = 2});
            }
            for (const auto& limit : {pens[pen].limits.low, pens[pen].limits.high}) {
                seen.add(Summary::of({{}, limit.value_or(qQNaN())}));
            }
        }
        group.axis->ticker()->setTickCount(tickCount);
        if (const auto range = fitAxis(group.scale, seen)) {
            group.axis->setRange(range->min, range->max);
        }
    }
}

}  // namespace panelside
