#include "ui/style/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace panelside {
namespace {

class ThemedIconEngine final : public QIconEngine {
public:
    ThemedIconEngine(QString name, Tone tone) : name_(std::move(name)), tone_(tone) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(name_, tone_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString color = colorFor(mode).name();
        const int side = std::min(size.width(), size.height());
        const QString key = name_ + color + QString::number(side);
        QPixmap result;
        if (QFile file(":/icons/" + name_ + ".svg");
            side > 0 && !QPixmapCache::find(key, &result) && file.open(QIODevice::ReadOnly)) {
            result = QPixmap(side, side);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            QSvgRenderer(file.readAll().replace("currentColor", color.toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QColor colorFor(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        return mode == QIcon::Disabled   ? palette.color(QPalette::Disabled, QPalette::Text)
               : mode == QIcon::Selected ? palette.color(QPalette::HighlightedText)
                                         : toneColor(tone_);
    }

    QString name_;
    Tone tone_;
};

}  // namespace

QIcon themedIcon(const QString& name, Tone tone) {
    return QIcon(new ThemedIconEngine(name, tone));
}

QIcon toneIcon(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return themedIcon("ok", tone);
    case Tone::Pending:
        return themedIcon("edit", tone);
    case Tone::Warning:
        return themedIcon("warning", tone);
    case Tone::Fault:
        return themedIcon("fault", tone);
    default:
        return themedIcon("info", tone);
    }
}

}  // namespace panelside
