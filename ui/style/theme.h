#pragma once

#include <QColor>
#include <QPalette>

namespace panelside {

/// Colour is kept for what is abnormal or pending, and always comes with a word or an icon.
enum class Tone { Plain, Muted, Good, Pending, Warning, Fault };

bool isDarkTheme();
/// For text and icons; readable on the window and on toneFill().
QColor toneColor(Tone tone);
/// A pale background.
QColor toneFill(Tone tone);

QPalette themePalette(bool dark);

}  // namespace panelside
