#pragma once

#include "tests/ui/support/desk.h"

namespace panelside::test {

/// `name` is the same in every language; `top` is the dialog that is open, or else the window.
using Visitor = std::function<void(const QString& name, QWidget& top)>;

/// Opens the demo plant and shows every tab of every device, every page, and every dialog that a command
/// opens. It finds them in the window, so a new feature joins the tour by itself.
void tour(Desk& desk, int settleMs, const Visitor& visit);

}  // namespace panelside::test
