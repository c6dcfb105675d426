#pragma once

#include <QProxyStyle>

namespace panelside {

/// Fusion, the one style that follows a palette everywhere, with our icons and frames that show in the dark.
class QuietStyle final : public QProxyStyle {
public:
    QuietStyle() : QProxyStyle("Fusion") {}

    /// Takes the wheel from lists and number fields: scrolling past one must never change a value.
    void polish(QWidget* widget) override;
    using QProxyStyle::polish;
    bool eventFilter(QObject* watched, QEvent* event) override;

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
};

}  // namespace panelside
