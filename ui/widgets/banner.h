#pragma once

#include <QFrame>
#include <functional>

#include "ui/style/theme.h"

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace panelside {

struct Error;

/// A message in place, with an icon and perhaps buttons. Hidden while it has nothing to say.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(const QString& name, QWidget* parent = nullptr);

    /// Plain text. An empty one hides the banner.
    void showMessage(Tone tone, const QString& text);
    void showError(const Error& error);
    void clear() { showMessage(Tone::Plain, {}); }
    QString text() const;

    QPushButton* addButton(const QString& name, const QString& title, const std::function<void()>& action);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_ = Tone::Plain;
    QHBoxLayout* row_;
    QLabel* icon_;
    QLabel* text_;
};

}  // namespace panelside
