#include "core/files/error_json.h"

#include <array>
#include <nlohmann/json.hpp>

namespace panelside {

Json errorJson(const Error& error) {
    constexpr std::array kinds = {"link", "device", "input", "safety", "notice"};
    Json json = {{"code", error.id}, {"kind", kinds.at(static_cast<std::size_t>(error.kind))}};
    for (const Fact& fact : error.facts) {
        json["facts"][fact.name] = fact.value;
    }
    if (error.cause) {
        json["cause"] = errorJson(*error.cause);
    }
    return json;
}

std::string errorJsonLine(const Error& error) {
    return errorJson(error).dump(-1, ' ', false, Json::error_handler_t::replace);
}

Error readError(const JsonView& view) {
    const std::string id = view["code"].text();
    const auto kind = view["kind"].oneOf({"link", "device", "input", "safety", "notice"});
    Error error(ErrorCode{id, static_cast<ErrorKind>(kind)});
    for (const auto& [name, value] : view.membersOf("facts")) {
        error.facts.emplace_back(name, value.literal());
    }
    const auto cause = view.find("cause");
    return cause ? error.because(readError(*cause)) : error;
}

}  // namespace panelside
