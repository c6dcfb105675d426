#include "core/report/report_settings.h"

#include <nlohmann/json.hpp>

#include "core/files/json_view.h"

namespace panelside {

Result<ReportSettings> parseReportSettings(std::string_view json) {
    return readJson(parseJson(json.empty() ? "{}" : json), [](const JsonView& view) {
        view.allowOnly({"remarks", "logo"});
        return ReportSettings{view.textOr("remarks"), view.textOr("logo")};
    });
}

std::string reportSettingsJson(const ReportSettings& settings) {
    return settings.remarks.empty() && settings.logo.empty()
               ? std::string()
               : writeJson({{"remarks", settings.remarks}, {"logo", settings.logo}});
}

}  // namespace panelside
