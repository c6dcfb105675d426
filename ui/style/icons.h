#pragma once

#include <QIcon>

#include "ui/style/theme.h"

namespace panelside {

/// resources/icons/<name>.svg, whose "currentColor" follows the theme. Sharp at any scale.
QIcon themedIcon(const QString& name, Tone tone = Tone::Plain);

/// The icon that goes with a tone, so that colour never stands alone.
QIcon toneIcon(Tone tone);

}  // namespace panelside
