#pragma once

#include <QLabel>

namespace panelside {

/// A label that never takes its text for markup. Use it wherever a user's or a device's text may appear.
class PlainLabel : public QLabel {
    Q_OBJECT

public:
    explicit PlainLabel(const QString& text = {}, QWidget* parent = nullptr);
};

}  // namespace panelside
