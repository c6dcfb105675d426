#include "core/devices/slimline/variables.h"

#include <algorithm>

#include "core/devices/slimline/errors.h"

namespace panelside::slimline {
namespace {

/// It must serve as a point's name on the command line, beside the built-in ones.
bool isUsableName(std::string_view name) {
    return !name.empty() && name.find_first_of(":=, \t\r\n") == std::string_view::npos &&
           !name.starts_with('-') && !sameName(name, "clock") && !sameName(name, "epoch") &&
           !isLocationName(name);
}

/// The tags' own spelling may differ from the location's in a file that was edited by hand.
auto tagAt(DeviceConfig& config, const Location& location) {
    const auto exact = config.tags.find(location.name());
    return exact != config.tags.end()
               ? exact
               : std::find_if(config.tags.begin(), config.tags.end(),
                              [&](const auto& entry) { return parseLocation(entry.first) == location; });
}

}  // namespace

std::vector<Variable> variablesOf(const DeviceConfig& config) {
    std::vector<Variable> variables;
    for (const auto& entry : config.tags) {
        const std::string& key = entry.first;
        if (const auto location = parseLocation(key)) {
            variables.push_back({config.tag(key, "label"), *location, config.tag(key, "comment"),
                                 config.tag(key, "unit"), config.tag(key, "setting") == "yes"});
        }
    }
    std::sort(variables.begin(), variables.end(),
              [](const Variable& a, const Variable& b) { return a.location < b.location; });
    return variables;
}

Status putVariable(DeviceConfig& config, const Variable& variable, const std::optional<Location>& replaced) {
    if (!isUsableName(variable.name)) {
        return fail(errc::kBadVariableName, {{"name", variable.name}});
    }
    const std::string key = variable.location.name();
    const auto old = replaced ? tagAt(config, *replaced) : config.tags.end();
    for (auto other = config.tags.begin(); other != config.tags.end(); ++other) {
        const auto label = other->second.find("label");
        const std::string_view name = label == other->second.end() ? std::string_view() : label->second;
        if (other != old && sameName(name, variable.name)) {
            return fail(errc::kVariableNameTaken, {{"name", variable.name}});
        }
        if (other != old && !name.empty() && sameName(other->first, key)) {
            return fail(errc::kPlaceTaken, {{"name", variable.name}, {"other", name}});
        }
    }
    if (old != config.tags.end()) {
        config.tags.erase(old);
    }
    Tag tag = {{"label", variable.name},
               {"comment", variable.comment},
               {"unit", variable.unit},
               {"setting", variable.isSetting ? "yes" : ""}};
    std::erase_if(tag, [](const auto& entry) { return entry.second.empty(); });
    config.tags[key] = std::move(tag);
    return {};
}

void removeVariable(DeviceConfig& config, const Location& location) {
    if (const auto tag = tagAt(config, location); tag != config.tags.end()) {
        config.tags.erase(tag);
    }
}

std::optional<Error> overlapWarning(const Variable& variable, const std::vector<Variable>& others) {
    for (const Variable& other : others) {
        if (other.location != variable.location && other.location.overlaps(variable.location)) {
            return Error(errc::kVariablesOverlap, {{"name", variable.name}, {"other", other.name}});
        }
    }
    return std::nullopt;
}

}  // namespace panelside::slimline
