#include "ui/panels/apb/lamp_grid.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

#include "ui/dialogs/review_dialog.h"
#include "ui/models/apb/lamp_model.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_view.h"

namespace panelside::apb {
namespace {

/// Filled for on, a ring for off and a dash for unknown, so that the shape tells as much as the colour.
class LampDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (!index.flags().testFlag(Qt::ItemIsEnabled)) {
            return;
        }
        const QVariant lit = index.data(LampModel::kLitRole);
        const double radius = option.fontMetrics.height() * 0.33;
        const QPointF centre(option.rect.left() + radius + 6, QRectF(option.rect).center().y());
        const QColor colour = option.state.testFlag(QStyle::State_Selected)
                                  ? option.palette.color(QPalette::HighlightedText)
                                  : toneColor(lit.toBool() ? Tone::Good : Tone::Muted);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(colour, 1.3));
        painter->setBrush(lit.toBool() ? QBrush(colour) : QBrush());
        if (lit.isValid()) {
            painter->drawEllipse(centre, radius, radius);
        } else {
            painter->drawLine(centre - QPointF(radius, 0), centre + QPointF(radius, 0));
        }
        painter->restore();
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->decorationSize = QSize(option->fontMetrics.height() - 2, option->fontMetrics.height());
    }
};

}  // namespace

LampGrid::LampGrid(Workspace& workspace, LiveDevice& device, char letter, const QString& title)
    : device_(device),
      problems_(new Banner("editProblem")),
      view_(new PointView(device, std::chrono::milliseconds(500), problems_)),
      label_(named(new QLineEdit, QString("label.") + letter, tr("Label"))) {
    auto* model = new LampModel(device, letter, this);
    view_->setModel(model);
    named(view_, QString("lamps.") + letter, title);
    setUpView(workspace);
    connect(model, &QAbstractItemModel::modelReset, this, &LampGrid::showSelection);
    connect(label_, &QLineEdit::editingFinished, this, &LampGrid::storeLabel);
    auto* labelledOnly = named(new QCheckBox(tr("Only with labels")), QString("labelledOnly.") + letter,
                               tr("Only with labels"));
    connect(labelledOnly, &QCheckBox::toggled, model, &LampModel::setLabelledOnly);

    auto* row = new QHBoxLayout;
    row->addWidget(makeHeading(title));
    row->addSpacing(12);
    row->addWidget(labelledOnly);
    row->addStretch(1);
    row->addWidget(label_, 1);
    if (letter != 'I') {
        forceButtons_ = {
            makeButton(QString("forceOn.") + letter, tr("Force on…"), this, [this] { force("on"); }),
            makeButton(QString("forceOff.") + letter, tr("Force off…"), this, [this] { force("off"); })};
    }
    for (QPushButton* button : std::as_const(forceButtons_)) {
        row->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(view_, 1);
    layout->addWidget(problems_);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &LampGrid::showSelection);
    showSelection();
}

void LampGrid::setUpView(Workspace& workspace) {
    view_->setItemDelegate(new LampDelegate(this));
    view_->setEmptyText(tr("None has a label yet."));
    view_->setSelectionBehavior(QAbstractItemView::SelectItems);
    view_->setAlternatingRowColors(false);
    view_->horizontalHeader()->hide();
    view_->horizontalHeader()->setStretchLastSection(false);
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &LampGrid::showSelection);
    connect(view_, &PointView::doubleClicked, label_, qOverload<>(&QWidget::setFocus));
    connect(view_, &PointView::menuOpening, this, [this, &workspace](QMenu* menu, const Points& points) {
        workspace.addPointActions(*menu, device_, points);
    });
}

void LampGrid::showSelection() {
    const Points points = view_->selectedPoints();
    const bool mayChange = !device_.plant().isReadOnly();
    labelled_ = points.size() == 1 ? points.front()->name : std::string();
    label_->setText(qs(device_.config().tag(labelled_, "label")));
    label_->setPlaceholderText(labelled_.empty() ? tr("Select a lamp to label it")
                                                 : tr("Label of %1").arg(qs(labelled_)));
    label_->setEnabled(mayChange && !labelled_.empty());
    for (QPushButton* button : std::as_const(forceButtons_)) {
        button->setEnabled(mayChange && !points.empty());
    }
}

void LampGrid::storeLabel() {
    if (!label_->isModified() || labelled_.empty()) {
        return;
    }
    label_->setModified(false);
    if (const auto stored =
            device_.setTag(std::string(labelled_), "label", label_->text().trimmed().toStdString());
        !stored) {
        problems_->showError(stored.error());
    }
}

void LampGrid::force(const std::string& value) {
    std::vector<Edit> edits;
    for (const PointPtr& point : view_->selectedPoints()) {
        edits.push_back({point->name, value});
    }
    ReviewDialog::review(this, device_, edits);
}

}  // namespace panelside::apb
