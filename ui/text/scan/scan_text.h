#pragma once

#include <QCoreApplication>

#include "core/scan/scan.h"

namespace panelside {

class ScanText {
    Q_DECLARE_TR_FUNCTIONS(ScanText)

public:
    /// "Trying COM3 · 9600 8N1, unit 17. About 7 min left."
    static QString step(const ScanStep& step);
};

}  // namespace panelside
