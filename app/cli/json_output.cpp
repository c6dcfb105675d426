#include "app/cli/json_output.h"

#include "app/cli/invocation.h"
#include "core/base/strings.h"

namespace panelside::cli {

Json jsonValue(const std::optional<Value>& value) {
    if (!value) {
        return nullptr;
    }
    if (const auto* bit = std::get_if<bool>(&*value)) {
        return *bit;
    }
    if (const auto* text = std::get_if<std::string>(&*value)) {
        return *text;
    }
    // JSON text has no binary type, so that one is free to carry digits past the library.
    const auto* ids = std::get_if<IdList>(&*value);
    const std::string literal = ids != nullptr ? Json(*ids).dump() : valueText(*value);
    return Json::binary({literal.begin(), literal.end()});
}

Json jsonError(const std::optional<Error>& error) {
    if (!error) {
        return nullptr;
    }
    Json facts = Json::object();
    for (const Fact& fact : error->facts) {
        // A detail is the system's own sentence, in the user's language.
        if (fact.name != "detail") {
            facts.emplace(fact.name, fact.value);
        }
    }
    return {
        {"code", error->id}, {"facts", facts}, {"cause", error->cause ? jsonError(*error->cause) : Json()}};
}

std::string jsonText(const Json& json) {
    if (json.is_binary()) {
        return {json.get_binary().begin(), json.get_binary().end()};
    }
    if (!json.is_structured()) {
        return json.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    std::vector<std::string> parts;
    for (const auto& item : json.items()) {
        parts.push_back((json.is_object() ? jsonText(item.key()) + ": " : "") + jsonText(item.value()));
    }
    return json.is_object() ? "{" + join(parts, ", ") + "}" : "[" + join(parts, ", ") + "]";
}

void printJson(const Json& json) {
    Invocation::print(jsonText(json));
}

}  // namespace panelside::cli
