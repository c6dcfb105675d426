#include "core/profiles/profile.h"

#include <algorithm>

#include "core/profiles/common_settings.h"

namespace panelside {

std::optional<std::string> SettingSpec::accept(std::string_view value) const {
    for (const SettingOption& option : options) {
        if (sameName(option.key, value)) {
            return option.key;
        }
    }
    if (!options.empty()) {
        return std::nullopt;
    }
    if (min == max) {
        return std::string(value);
    }
    const auto number = parseInteger(value, min, max);
    return number ? std::optional(std::to_string(*number)) : std::nullopt;
}

bool Profile::supports(std::uint8_t functionCode) const {
    return functions.empty() ||
           std::find(functions.begin(), functions.end(), functionCode) != functions.end();
}

const SettingSpec* Profile::findSetting(std::string_view key) const {
    const auto found = std::find_if(settings.begin(), settings.end(),
                                    [&](const SettingSpec& s) { return sameName(s.key, key); });
    return found == settings.end() ? findCommonSetting(key) : &*found;
}

std::string Profile::setting(const Settings& given, std::string_view key) const {
    if (const auto found = given.find(key); found != given.end()) {
        return found->second;
    }
    const SettingSpec* spec = findSetting(key);
    return spec == nullptr ? std::string() : spec->defaultValue;
}

}  // namespace panelside
