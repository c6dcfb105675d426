#pragma once

#include "core/base/error.h"

namespace panelside {

inline constexpr const char* kReportSection = "report";

/// What the project keeps for its reports.
struct ReportSettings {
    /// In characters.
    static constexpr int kLongestRemarks = 8000;

    std::string remarks;
    /// A PNG in Base64, so that the project is complete in itself. Empty for none.
    std::string logo;
};

Result<ReportSettings> parseReportSettings(std::string_view json);
std::string reportSettingsJson(const ReportSettings& settings);

}  // namespace panelside
