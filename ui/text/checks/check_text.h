#pragma once

#include <QCoreApplication>

#include "core/checks/check_sheet.h"
#include "core/checks/set_outputs.h"

namespace panelside {

/// Check sheets and set outputs in the user's words.
class CheckText {
    Q_DECLARE_TR_FUNCTIONS(CheckText)

public:
    /// Stands before an output that was set from Panelside.
    static QString mark() { return "✎ "; }

    static QString verdict(checks::Verdict verdict);
    /// Empty without a verdict.
    static QString time(const checks::Check& check);
    static QString tally(const checks::Tally& tally);
    /// "DO2 Horn"
    static QString channel(const Catalog& catalog, const std::string& point);
    /// "On" for "on", and a dash for none.
    static QString value(const Catalog& catalog, const std::string& point, const std::string& text);
    /// "DO2 Horn: On (was Off)"
    static QString setOutput(const Catalog& catalog, const checks::SetOutput& output);
};

}  // namespace panelside
