#include <nlohmann/json.hpp>
#include <set>

#include "core/files/errors.h"
#include "core/files/json_view.h"

namespace panelside {
namespace {

/// An ordered object is searched from its start, so a huge one would take minutes to build.
constexpr std::size_t kMaxMembers = 20'000;

/// A first pass that builds nothing, and so can refuse a hostile document cheaply.
class JsonChecker final : public nlohmann::json_sax<Json> {
public:
    explicit JsonChecker(std::string_view text) : text_(text) {}

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        if (!keys_.back().insert(name).second) {
            fault = Error(errc::kRepeatedField, {{"field", name}});
        } else if (keys_.back().size() > kMaxMembers) {
            fault = Error(errc::kTooManyEntries, {{"limit", kMaxMembers}});
        }
        return !fault;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::detail::exception& /*error*/) override {
        const auto before = text_.substr(0, position == 0 ? 0 : position - 1);
        fault = Error(errc::kBadJson, {{"line", 1 + std::count(before.begin(), before.end(), '\n')}});
        return false;
    }

    std::optional<Error> fault;

private:
    bool enter() {
        keys_.emplace_back();
        if (keys_.size() > kMaxJsonDepth) {
            fault = Error(errc::kTooDeep, {{"limit", kMaxJsonDepth}});
        }
        return !fault;
    }

    bool leave() {
        keys_.pop_back();
        return true;
    }

    std::string_view text_;
    std::vector<std::set<std::string>> keys_;
};

}  // namespace

Result<JsonPtr> parseJson(std::string_view text) {
    JsonChecker checker(text);
    Json::sax_parse(text, &checker);
    if (checker.fault) {
        return fail(*checker.fault);
    }
    return std::make_shared<const Json>(Json::parse(text));
}

Result<JsonPtr> parseDocument(std::string_view text, std::string_view format, int newestVersion) {
    auto document = parseJson(text);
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
