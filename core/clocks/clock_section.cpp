#include "core/clocks/clock_section.h"

#include <nlohmann/json.hpp>

#include "core/files/json_view.h"

namespace panelside {

Result<std::string> readClockZone(const std::string& section) {
    if (section.empty()) {
        return std::string();
    }
    return readJson(parseJson(section), [](const JsonView& view) {
        view.allowOnly({"zone"});
        return view.textOr("zone");
    });
}

std::string clockSectionFor(const std::string& zone) {
    return zone.empty() ? std::string() : Json::object({{"zone", zone}}).dump();
}

}  // namespace panelside
