#pragma once

#include <QString>

namespace panelside {

/// "02, no such address"
QString exceptionText(int code);

}  // namespace panelside
