#include "ui/widgets/plain_label.h"

namespace panelside {

PlainLabel::PlainLabel(const QString& text, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

}  // namespace panelside
