#include "ui/plot/trends/plot_content.h"

#include <array>

namespace panelside {

QColor penColour(int pen, const QPalette& palette) {
    // Okabe and Ito's set. Its yellow is lost on white and its black on a dark ground.
    constexpr std::array<QRgb, 8> onLight{0x0072B2, 0xD55E00, 0x009E73, 0x000000,
                                          0xCC79A7, 0xE69F00, 0x56B4E9, 0x808080};
    constexpr std::array<QRgb, 8> onDark{0x56B4E9, 0xE69F00, 0x009E73, 0xFFFFFF,
                                         0xCC79A7, 0xF0E442, 0xD55E00, 0x0072B2};
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    return {(dark ? onDark : onLight)[static_cast<std::size_t>(pen) % onLight.size()]};
}

QColor inkOn(const QColor& ground) {
    return qGray(ground.rgb()) > 135 ? Qt::black : Qt::white;
}

}  // namespace panelside
