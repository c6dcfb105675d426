#include "ui/panels/editor/live_box.h"

#include <QVBoxLayout>

#include "core/points/codec.h"
#include "core/points/scale_exponent.h"
#include "ui/models/editor/draft_model.h"
#include "ui/session/live_device.h"
#include "ui/session/point_watch.h"
#include "ui/text/display.h"
#include "ui/text/point_text.h"
#include "ui/widgets/controls.h"

namespace panelside::editor {
namespace {

/// The number that the scale applies to, and the registers: "-9 (0xFFF7)".
QString unscaledText(const Point& point, WordView raw) {
    QStringList words;
    for (const std::uint16_t word : raw) {
        words += "0x" + QString::number(word, 16).toUpper().rightJustified(4, '0');
    }
    const Point plain{.where = point.where,
                      .field = point.field,
                      .type = point.type,
                      .order = point.order,
                      .isBcd = point.isBcd,
                      .hasFourByteAddresses = point.hasFourByteAddresses};
    const auto number = decodeValue(plain, raw);
    return number && isNumeric(point.type)
               ? QString("%1 (%2)").arg(Display::valueWithUnit(plain, *number), words.join(' '))
               : words.join(' ');
}

}  // namespace

LiveBox::LiveBox(PointEditing& editing, QWidget* parent)
    : QWidget(parent),
      editing_(editing),
      savedWatch_(new PointWatch(editing.device(), std::chrono::seconds(1), this)),
      name_(makeHeading({})),
      value_(makeHeading({}, 1.8)),
      details_(makeHint({})) {
    value_->setObjectName("liveValue");
    details_->setObjectName("liveDetails");
    // The form below must not move as the texts change.
    details_->setAlignment(Qt::AlignTop);
    details_->setFixedHeight(3 * details_->fontMetrics().lineSpacing() + 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QLabel* label : {name_, value_, details_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(label);
    }
    connect(&editing, &PointEditing::readingsArrived, this, &LiveBox::refresh);
    connect(&editing.device(), &LiveDevice::readingsArrived, this, &LiveBox::refresh);
}

void LiveBox::showRows(const std::vector<std::size_t>& rows) {
    row_ = rows.empty() ? DraftRow() : editing_.draft().rows()[rows.front()];
    const QString title = row_.point ? Display::title(*row_.point) : tr("No point is selected");
    name_->setText(rows.size() > 1 ? tr("%1 and %2 more").arg(title, QString::number(rows.size() - 1))
                                   : title);
    const bool differs = row_.saved && !readAlike(*row_.saved, *row_.point) && !row_.saved->clearsOnRead &&
                         !row_.point->clearsOnRead;
    savedWatch_->setPoints(differs ? std::vector{row_.saved->name} : std::vector<std::string>());
    refresh();
}

void LiveBox::refresh() {
    value_->setText(row_.point ? DraftModel::valueText(editing_, *row_.point) : " ");
    const Reading* reading = row_.point ? editing_.reading(*row_.point) : nullptr;
    QStringList facts;
    QString remark;
    if (reading != nullptr && !reading->raw.empty()) {
        facts += tr("Raw: %1").arg(unscaledText(*row_.point, withoutExponent(*row_.point, reading->raw)));
    }
    if (const Reading* saved =
            savedWatch_->names().empty() ? nullptr : editing_.device().reading(row_.saved->name)) {
        facts += tr("Before your edit: %1").arg(Display::reading(*saved));
    }
    if (reading != nullptr) {
        remark = reading->value   ? flagsText(*row_.point, *reading->value)
                 : reading->error ? describe(*reading->error)
                                  : QString();
    }
    details_->setText((facts.join(" · ") + "\n" + remark).trimmed());
}

}  // namespace panelside::editor
