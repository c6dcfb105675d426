#include "ui/widgets/point_field.h"

#include <QAction>
#include <QKeyEvent>
#include <QTimer>

#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/shown_unit.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

PointField::PointField(LiveDevice& device, std::string point, Banner* problems, QWidget* parent)
    : QLineEdit(parent),
      device_(device),
      point_(std::move(point)),
      problems_(problems),
      pending_(addAction(toneIcon(Tone::Pending), LeadingPosition)) {
    named(this, "field." + qs(point_), Display::title(*device.catalog().find(point_).value()));
    setAlignment(Qt::AlignRight);
    setPlaceholderText("—");
    connect(&device, &LiveDevice::readingsArrived, this, &PointField::refresh);
    connect(&device, &LiveDevice::stagedChanged, this, &PointField::refresh);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &PointField::refresh);
    connect(this, &QLineEdit::editingFinished, this, &PointField::stageTyped);
    refresh();
}

void PointField::refresh() {
    const auto point = device_.catalog().find(point_);
    if (!point || isModified()) {
        return;
    }
    setReadOnly(!valueCellFlags(device_, **point).testFlag(Qt::ItemIsEditable));
    setFrame(!isReadOnly());
    const bool isStaged = device_.stagedValue(**point).has_value();
    // A field has no room to say that its value is old.
    const bool isCurrent = isStaged || device_.liveReading(point_) != nullptr;
    shown_ = isCurrent ? valueCell(device_, *point, Qt::EditRole).toString() : QString();
    if (shown_ != text()) {
        const bool wasSelected = hasSelectedText() || (hasFocus() && text().isEmpty());
        setText(shown_);
        if (wasSelected) {
            selectAll();
        }
    }
    setToolTip(Display::tooltip(pointDetails(device_, **point)));
    pending_->setVisible(isStaged);
    pending_->setText(isStaged ? pointNote(device_, **point).text : QString());
    if (isStaged != font().bold()) {
        QFont marked = font();
        marked.setBold(isStaged);
        setFont(marked);
        QPalette colors;
        if (isStaged) {
            colors.setColor(QPalette::Base, toneFill(Tone::Pending));
            colors.setColor(QPalette::Text, toneColor(Tone::Pending));
        }
        setPalette(colors);
    }
}

void PointField::stageTyped() {
    if (!isModified()) {
        return;
    }
    const auto staged =
        device_.catalog()
            .find(point_)
            .and_then([this](const PointPtr& point) { return withShownUnit(*point, text(), shown_); })
            .and_then([this](const QString& typed) { return device_.stage(point_, typed.toStdString()); });
    if (staged) {
        problems_->clear();
    } else {
        problems_->showError(staged.error());
    }
    // A refused text stays for correcting, but is never left standing as if it were the value.
    if (staged || !hasFocus()) {
        setModified(false);
        refresh();
    }
}

bool PointField::event(QEvent* event) {
    // Unless something is being typed, the keys of Undo and Redo are the window's.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->modifiers().testFlag(Qt::ControlModifier) &&
            (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y)) {
            event->ignore();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void PointField::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    setModified(false);
    problems_->clear();
    device_.unstage(point_);
    refresh();
}

void PointField::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    // Typing must replace the value: digits added to it by accident would be a tenfold setpoint.
    if (event->reason() == Qt::MouseFocusReason && !isModified()) {
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
    }
}

void PointField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason) {
        stageTyped();
    }
}

}  // namespace panelside
