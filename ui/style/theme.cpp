#include "ui/style/theme.h"

#include <QGuiApplication>
#include <cmath>

namespace panelside {

bool isDarkTheme() {
    return QGuiApplication::palette().color(QPalette::Window).lightness() < 128;
}

QColor toneColor(Tone tone) {
    const bool dark = isDarkTheme();
    switch (tone) {
    case Tone::Muted:
        return dark ? 0xB6BCC4 : 0x5F666E;
    case Tone::Good:
        return dark ? 0x6FCF97 : 0x1B7340;
    case Tone::Pending:
        return dark ? 0x8AB8FF : 0x1558B0;
    case Tone::Warning:
        return dark ? 0xF2C14E : 0x8A5A00;
    case Tone::Fault:
        return dark ? 0xFF8A80 : 0xB3261E;
    case Tone::Plain:
        break;
    }
    return QGuiApplication::palette().color(QPalette::Text);
}

QColor toneFill(Tone tone) {
    const QColor base = QGuiApplication::palette().color(QPalette::Base);
    const QColor tint = tone == Tone::Warning ? QColor(0xF2B01E) : toneColor(tone);
    const float share = tone == Tone::Warning ? 0.18F : 0.12F;
    return QColor::fromRgbF(std::lerp(base.redF(), tint.redF(), share),
                            std::lerp(base.greenF(), tint.greenF(), share),
                            std::lerp(base.blueF(), tint.blueF(), share));
}

QPalette themePalette(bool dark) {
    QPalette palette(QColor(dark ? 0x2A2D32 : 0xF0F1F3), QColor(dark ? 0x2A2D31 : 0xF3F4F6));
    const QColor text = dark ? 0xE8EAED : 0x1D2126;
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? 0x7C828A : 0x9096A0);
    }
    palette.setColor(QPalette::Base, dark ? 0x1E2023 : 0xFFFFFF);
    palette.setColor(QPalette::AlternateBase, dark ? 0x25282C : 0xF7F8FA);
    palette.setColor(QPalette::ToolTipBase, dark ? 0x3A3E44 : 0xFFFFFF);
    palette.setColor(QPalette::PlaceholderText, dark ? 0x8E949C : 0x767D86);
    palette.setColor(QPalette::Mid, dark ? 0x4A4F56 : 0xC9CDD3);
    palette.setColor(QPalette::Highlight, dark ? 0x3D6399 : 0x3668A8);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? 0x8AB8FF : 0x1558B0);
    return palette;
}

}  // namespace panelside
