#pragma once

#include <QCoreApplication>
#include <chrono>

namespace panelside {

/// A span of time in the user's words.
class SpanText {
    Q_DECLARE_TR_FUNCTIONS(SpanText)

public:
    /// For one that is set: "51 h 3 min 20.25 s". parseDuration takes it back, in either language.
    static QString exact(std::chrono::milliseconds span);
    /// For one that is measured: "2 d 3 h", "3 min 20 s", "0.25 s".
    static QString rounded(std::chrono::milliseconds span);
};

}  // namespace panelside
