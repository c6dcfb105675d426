#pragma once

#include <QCoreApplication>

#include "core/diagnose/diagnose.h"

namespace panelside {

struct DiagnosisText {
    Q_DECLARE_TR_FUNCTIONS(DiagnosisText)

public:
    /// "19200 baud · format 8E1"
    static QString changes(const std::vector<diagnose::Change>& changes);
    /// What worked, and the cautions.
    static QString proposal(const diagnose::Proposal& proposal);

private:
    static QString change(const diagnose::Change& change);
};

}  // namespace panelside
