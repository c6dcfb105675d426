#include <nlohmann/json.hpp>
#include <set>

#include "core/files/errors.h"
#include "core/files/json_view.h"

namespace panelside {
namespace {

/// An ordered object is searched from its start, so a huge one would take minutes to use.
constexpr std::size_t kMaxMembers = 20'000;
/// A device's tags are only ever walked through, and each point and named bit may have one.
constexpr std::size_t kMaxTags = 150'000;

/// Stops at the first thing that is refused.
class JsonBuilder final : public nlohmann::json_sax<Json> {
public:
    explicit JsonBuilder(std::string_view text) : text_(text) {}

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(objectOf(std::move(open_.back().members))); }
    bool end_array() override { return leave(Json(std::move(open_.back().items))); }

    bool key(string_t& name) override {
        Level& level = open_.back();
        if (!level.names.insert(name).second) {
            fault = Error(errc::kRepeatedField, {{"field", name}});
        } else if (level.names.size() > level.mostMembers) {
            fault = Error(errc::kTooManyEntries, {{"limit", level.mostMembers}});
        }
        level.members.emplace_back(name, nullptr);
        return !fault;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::detail::exception& /*error*/) override {
        const auto before = text_.substr(0, position == 0 ? 0 : position - 1);
        fault = Error(errc::kBadJson, {{"line", 1 + std::count(before.begin(), before.end(), '\n')}});
        return false;
    }

    std::optional<Error> fault;
    Json root;

private:
    /// An object or an array that is not closed yet.
    struct Level {
        std::size_t mostMembers = kMaxMembers;
        std::set<std::string> names;
        JsonMembers members;
        Json::array_t items;
    };

    bool add(Json value) {
        if (open_.empty()) {
            root = std::move(value);
        } else if (open_.back().members.empty()) {
            open_.back().items.push_back(std::move(value));
        } else {
            open_.back().members.back().second = std::move(value);
        }
        return true;
    }

    bool enter() {
        // A device lies in a list, so this is no object whose members a file names freely.
        const bool holdsTags = open_.size() >= 3 && open_[open_.size() - 2].members.empty() &&
                               !open_.back().members.empty() && open_.back().members.back().first == "tags";
        open_.emplace_back().mostMembers = holdsTags ? kMaxTags : kMaxMembers;
        if (open_.size() > kMaxJsonDepth) {
            fault = Error(errc::kTooDeep, {{"limit", kMaxJsonDepth}});
        }
        return !fault;
    }

    bool leave(Json value) {
        open_.pop_back();
        return add(std::move(value));
    }

    std::string_view text_;
    std::vector<Level> open_;
};

}  // namespace

Result<JsonPtr> parseJson(std::string_view text) {
    JsonBuilder builder(text);
    Json::sax_parse(text, &builder);
    if (builder.fault) {
        return fail(*builder.fault);
    }
    return std::make_shared<const Json>(std::move(builder.root));
}

Result<JsonPtr> parseDocument(std::string_view text, std::string_view format, int newestVersion) {
    return checkDocument(parseJson(text), format, newestVersion);
}

Result<JsonPtr> checkDocument(const Result<JsonPtr>& document, std::string_view format, int newestVersion) {
    return readJson(document, [&](const JsonView& root) {
        const auto declared = root.isObject() ? root.find("format") : std::nullopt;
        if (!declared || declared->literal() != format) {
            throw JsonFault{Error(errc::kWrongFormat, {{"format", format}})};
        }
        const auto version = root["version"].integer(1, std::numeric_limits<std::int64_t>::max());
        if (version > newestVersion) {
            throw JsonFault{Error(errc::kNewerFormat, {{"version", version}, {"known", newestVersion}})};
        }
        return *document;
    });
}

}  // namespace panelside
