#include "ui/widgets/controls.h"

#include <QEvent>
#include <QHeaderView>
#include <QRegularExpression>
#include <QTableView>

#include "ui/widgets/plain_label.h"

namespace panelside {
namespace {

class VisibilityFilter final : public QObject {
public:
    VisibilityFilter(QWidget* widget, std::function<void(bool)> callback)
        : QObject(widget), callback_(std::move(callback)) {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
            callback_(event->type() == QEvent::Show);
        }
        return false;
    }

private:
    std::function<void(bool)> callback_;
};

}  // namespace

QPushButton* makeButton(const QString& name, const QString& title, QObject* context,
                        const std::function<void()>& action, const QIcon& icon) {
    auto* button = new QPushButton(icon, title);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, context, action);
    return button;
}

void setTone(QWidget* widget, Tone tone) {
    QPalette palette = widget->palette();
    if (palette.color(QPalette::WindowText) != toneColor(tone)) {
        palette.setColor(QPalette::WindowText, toneColor(tone));
        widget->setPalette(palette);
    }
}

QLabel* makeHint(const QString& text) {
    auto* label = new PlainLabel(text);
    label->setWordWrap(true);
    setTone(label, Tone::Muted);
    return label;
}

QLabel* makeHeading(const QString& text, double scale) {
    auto* label = new PlainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QString withoutMnemonic(QString title) {
    static const QRegularExpression mnemonic(R"(\(&.\)|&)");
    return title.remove(mnemonic);
}

void styleTable(QTableView* table, const QString& name, const QString& accessibleName) {
    named(table, name, accessibleName);
    table->setAlternatingRowColors(true);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                           QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 11);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setStretchLastSection(true);
}

void tabChildrenAt(QWidget* anchor, const QWidget* filled) {
    const auto isStop = [](const QWidget* widget) { return (widget->focusPolicy() & Qt::TabFocus) != 0; };
    QWidget* previous = anchor;
    while (!isStop(previous) && previous->previousInFocusChain() != anchor) {
        previous = previous->previousInFocusChain();
    }
    for (QWidget* child : filled->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (isStop(child)) {
            QWidget::setTabOrder(std::exchange(previous, child), child);
        }
    }
}

void onVisibilityChange(QWidget* widget, std::function<void(bool)> callback) {
    new VisibilityFilter(widget, std::move(callback));
}

}  // namespace panelside
