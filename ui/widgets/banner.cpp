#include "ui/widgets/banner.h"

#include <QHBoxLayout>
#include <QPainter>

#include "ui/style/icons.h"
#include "ui/text/error_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

Banner::Banner(const QString& name, QWidget* parent)
    : QFrame(parent), row_(new QHBoxLayout(this)), icon_(new QLabel), text_(new PlainLabel) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    row_->setContentsMargins(10, 5, 6, 5);
    row_->setSpacing(8);
    row_->addWidget(icon_);
    row_->addWidget(text_, 1);
    hide();
}

void Banner::showMessage(Tone tone, const QString& text) {
    tone_ = tone;
    text_->setText(text);
    setAccessibleName(text);
    icon_->setPixmap(toneIcon(tone).pixmap(QSize(18, 18), devicePixelRatioF()));
    setVisible(!text.isEmpty());
    update();
}

void Banner::showError(const Error& error) {
    showMessage(error.kind == ErrorKind::Notice ? Tone::Warning : Tone::Fault, describe(error));
}

QString Banner::text() const {
    return text_->text();
}

QPushButton* Banner::addButton(const QString& name, const QString& title,
                               const std::function<void()>& action) {
    QPushButton* button = makeButton(name, title, this, action);
    row_->addWidget(button);
    return button;
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor border = toneColor(tone_);
    border.setAlpha(90);
    painter.setPen(border);
    painter.setBrush(toneFill(tone_));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
}

}  // namespace panelside
