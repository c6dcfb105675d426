#include "core/files/json_view.h"

#include <limits>
#include <nlohmann/json.hpp>
#include <utility>

#include "core/base/strings.h"
#include "core/files/errors.h"

namespace panelside {

std::string JsonView::pathTo(std::string_view key) const {
    return path_.empty() ? std::string(key) : path_ + "." + std::string(key);
}

void JsonView::reject(std::optional<Error> cause) const {
    constexpr std::size_t longestShown = 60;
    std::string shown = json_->is_object() ? "{…}" : json_->is_array() ? "[…]" : json_->dump();
    if (shown.size() > longestShown) {
        shown = "…";
    }
    const Error error(errc::kBadField, {{"field", path_}, {"value", shown}});
    throw JsonFault{cause ? error.because(*cause) : error};
}

std::optional<JsonView> JsonView::find(std::string_view key) const {
    if (!json_->is_object()) {
        reject();
    }
    const auto found = json_->find(std::string(key));
    return found == json_->end() ? std::nullopt : std::optional(JsonView(*found, pathTo(key)));
}

JsonView JsonView::operator[](std::string_view key) const {
    auto member = find(key);
    if (!member) {
        throw JsonFault{Error(errc::kMissingField, {{"field", pathTo(key)}})};
    }
    return std::move(*member);
}

std::vector<JsonView> JsonView::items() const {
    if (!json_->is_array()) {
        reject();
    }
    std::vector<JsonView> views;
    for (const Json& item : *json_) {
        views.emplace_back(item, path_ + "[" + std::to_string(views.size()) + "]");
    }
    return views;
}

std::vector<std::pair<std::string, JsonView>> JsonView::members() const {
    if (!json_->is_object()) {
        reject();
    }
    std::vector<std::pair<std::string, JsonView>> views;
    for (const auto& [key, value] : json_->get_ref<const Json::object_t&>()) {
        views.emplace_back(key, JsonView(value, pathTo(key)));
    }
    return views;
}

std::string JsonView::text() const {
    if (!json_->is_string()) {
        reject();
    }
    return json_->get<std::string>();
}

bool JsonView::boolean() const {
    if (!json_->is_boolean()) {
        reject();
    }
    return json_->get<bool>();
}

std::int64_t JsonView::integer(std::int64_t min, std::int64_t max) const {
    // A string may hold the number in hex, as manuals give addresses.
    const auto number = parseInteger(literal(), min, max);
    if (!number) {
        reject();
    }
    return *number;
}

double JsonView::number() const {
    if (!json_->is_number()) {
        reject();
    }
    return json_->get<double>();
}

std::string JsonView::literal() const {
    return json_->is_string() ? text() : json_->dump();
}

std::size_t JsonView::oneOf(std::initializer_list<std::string_view> names) const {
    const std::string name = text();
    const auto* found = std::find_if(names.begin(), names.end(), [&](auto n) { return sameName(n, name); });
    if (found == names.end()) {
        reject();
    }
    return found - names.begin();
}

std::string JsonView::textOr(std::string_view key, std::string_view fallback) const {
    const auto member = find(key);
    return member ? member->text() : std::string(fallback);
}

bool JsonView::booleanOr(std::string_view key, bool fallback) const {
    const auto member = find(key);
    return member ? member->boolean() : fallback;
}

int JsonView::integerOr(std::string_view key, int min, int max, int fallback) const {
    const auto member = find(key);
    return member ? static_cast<int>(member->integer(min, max)) : fallback;
}

std::vector<JsonView> JsonView::itemsOf(std::string_view key) const {
    const auto member = find(key);
    return member ? member->items() : std::vector<JsonView>();
}

std::vector<std::pair<std::string, JsonView>> JsonView::membersOf(std::string_view key) const {
    const auto member = find(key);
    return member ? member->members() : std::vector<std::pair<std::string, JsonView>>();
}

void JsonView::allowOnly(std::initializer_list<std::string_view> keys) const {
    for (const auto& member : members()) {
        if (std::find(keys.begin(), keys.end(), member.first) == keys.end()) {
            throw JsonFault{Error(errc::kUnknownField, {{"field", pathTo(member.first)}})};
        }
    }
}

bool JsonView::isObject() const {
    return json_->is_object();
}

std::string writeJson(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string writeJsonAround(const Json& json, std::string_view key, std::size_t depth,
                            const std::vector<std::string_view>& texts) {
    const std::string frame = writeJson(json);
    const std::string lineStart = "\n" + std::string(2 * depth, ' ');
    // No string holds a bare line end, so this matches only a member.
    const std::string member = lineStart + '"' + std::string(key) + "\": ";
    const std::string gap = member + "null";
    std::string whole;
    std::size_t done = 0;
    for (const std::string_view text : texts) {
        const std::size_t at = frame.find(gap, done);
        whole.append(frame, done, at - done);
        done = at + gap.size();
        const std::string* before = &member;
        for (const std::string_view line : split(trimmed(text), '\n')) {
            whole += *std::exchange(before, &lineStart);
            whole += line;
        }
    }
    whole.append(frame, done);
    return whole;
}

Json objectOf(JsonMembers members) {
    Json object = Json::object();
    auto& own = object.get_ref<Json::object_t&>();
    own.reserve(members.size());
    for (auto& member : members) {
        own.emplace_back(std::move(member.first), std::move(member.second));
    }
    return object;
}

}  // namespace panelside
