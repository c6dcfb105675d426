#pragma once

#include <initializer_list>
#include <nlohmann/json_fwd.hpp>
#include <optional>

#include "core/base/error.h"

namespace panelside {

/// Keeps members in the order they were written, so that files diff well.
using Json = nlohmann::ordered_json;

inline constexpr int kMaxJsonDepth = 32;

/// Thrown by JsonView, and caught by readJson: it never leaves a reader.
struct JsonFault {
    Error error;
};

/// A place in a document. What is missing or of the wrong type is reported with its path.
class JsonView {
public:
    explicit JsonView(const Json& json, std::string path = {}) : json_(&json), path_(std::move(path)) {}

    JsonView operator[](std::string_view key) const;
    std::optional<JsonView> find(std::string_view key) const;
    std::vector<JsonView> items() const;
    std::vector<std::pair<std::string, JsonView>> members() const;

    std::string text() const;
    bool boolean() const;
    std::int64_t integer(std::int64_t min, std::int64_t max) const;
    double number() const;
    /// A string as it is, and any other value as JSON writes it.
    std::string literal() const;
    /// The index of this string among the names, whatever its case.
    std::size_t oneOf(std::initializer_list<std::string_view> names) const;

    // Members that may be absent.
    std::string textOr(std::string_view key, std::string_view fallback = {}) const;
    bool booleanOr(std::string_view key, bool fallback) const;
    int integerOr(std::string_view key, int min, int max, int fallback) const;
    std::vector<JsonView> itemsOf(std::string_view key) const;
    std::vector<std::pair<std::string, JsonView>> membersOf(std::string_view key) const;

    /// A misspelt member must not pass for an absent one.
    void allowOnly(std::initializer_list<std::string_view> keys) const;
    [[noreturn]] void reject(std::optional<Error> cause = std::nullopt) const;

    bool isObject() const;
    const Json& json() const { return *json_; }

private:
    std::string pathTo(std::string_view key) const;

    const Json* json_;
    std::string path_;
};

using JsonPtr = std::shared_ptr<const Json>;

/// Refuses bad syntax, a repeated member and nesting past kMaxJsonDepth.
Result<JsonPtr> parseJson(std::string_view text);
/// As parseJson, for an object with this "format" and a "version" from 1 to `newestVersion`.
Result<JsonPtr> parseDocument(std::string_view text, std::string_view format, int newestVersion);
/// That check alone.
Result<JsonPtr> checkDocument(const Result<JsonPtr>& document, std::string_view format, int newestVersion);

using JsonMembers = std::vector<std::pair<std::string, Json>>;
/// The names must differ. Adding members one by one takes a time that grows with the square of their number.
Json objectOf(JsonMembers members);

/// Indented, with a last line end.
std::string writeJson(const Json& json);
/// Likewise, with ready JSON texts in place of the first null members named `key`, `depth` levels down.
std::string writeJsonAround(const Json& json, std::string_view key, std::size_t depth,
                            const std::vector<std::string_view>& texts);

/// Runs `read` on the document, if there is one, and turns its faults into an error.
template <typename Reader>
auto readJson(const Result<JsonPtr>& document, Reader read)
    -> Result<decltype(read(std::declval<JsonView>()))> {
    if (!document) {
        return fail(document.error());
    }
    try {
        return read(JsonView(**document));
    } catch (const JsonFault& fault) {
        return fail(fault.error);
    }
}

}  // namespace panelside
