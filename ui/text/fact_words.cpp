#include "ui/text/fact_words.h"

#include <QRegularExpression>
#include <QStringList>

#include "core/devices/apb/errors.h"
#include "core/devices/apb/modes.h"
#include "core/points/errors.h"
#include "ui/text/language.h"
#include "ui/text/point_names.h"

namespace panelside {
namespace {

bool isFactAmong(const std::string& name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

/// There a name is what the user has typed, or is about to change.
bool speaksOfNames(const Error& error) {
    return error.id.starts_with("editor.") || error.id.starts_with("import.") ||
           error.is(errc::kUnknownPoint);
}

/// `keys` is one, or a list.
QString eachInWords(const std::string& keys, const std::function<QString(const std::string&)>& word) {
    const QString separator = keys.find(" | ") != std::string::npos ? " | " : ", ";
    QStringList words;
    for (const QString& key : qs(keys).split(separator)) {
        words += word(key.toStdString());
    }
    return words.join(separator);
}

std::optional<QString> settingFactInWords(const Error& error, const std::string& name) {
    // That one names two answers, and not their question.
    const bool isCoding = error.is(errc::kModeCodingDisproved);
    const auto spec = PointNames::setting(isCoding ? std::string(apb::kModeCoding) : error.fact("setting"));
    if (!spec || spec->label.empty()) {
        return std::nullopt;
    }
    if (name == "setting" && !isCoding) {
        return "“" + localized(spec->label) + "”";
    }
    return eachInWords(error.fact(name), [&](const std::string& key) {
        const auto option = std::ranges::find(spec->options, key, &SettingOption::key);
        return option != spec->options.end() ? "“" + localized(option->label) + "”" : qs(key);
    });
}

/// A rule between two built-in points proves whose they are, so both can have their labels.
std::optional<QString> ruleFactInWords(const Error& error, const std::string& name) {
    const PointPtr point = PointNames::builtIn(error.fact("point"));
    const Requirement rule{error.fact("required"), error.fact("value")};
    const PointPtr required = point && point->requirement == rule ? PointNames::builtIn(rule.point) : nullptr;
    if (name == "value") {
        return "“" + PointNames::choice(rule.point, rule.value) + "”";
    }
    return required ? PointNames::title(name == "point" ? *point : *required)
                    : PointNames::fromName(error.fact(name));
}

}  // namespace

std::optional<QString> factInWords(const Error& error, const std::string& name) {
    if (PointNames::areShownAsTyped() || speaksOfNames(error)) {
        return std::nullopt;
    }
    if (!error.fact("required").empty() && isFactAmong(name, {"point", "required", "value"})) {
        return ruleFactInWords(error, name);
    }
    if (!error.fact("setting").empty() &&
        isFactAmong(name, {"setting", "choices", "allowed", "assumed", "answer", "proven"})) {
        return settingFactInWords(error, name);
    }
    const std::string point = error.fact("point");
    if (!point.empty() && isFactAmong(name, {"point", "other", "exponent"})) {
        return eachInWords(error.fact(name),
                           [](const std::string& each) { return PointNames::fromName(each); });
    }
    if (!point.empty() && isFactAmong(name, {"value", "written", "read", "saved", "found", "choices"})) {
        return eachInWords(error.fact(name),
                           [&](const std::string& key) { return PointNames::choice(point, key); });
    }
    return std::nullopt;
}

QString withoutTypedHints(QString sentence) {
    static const QRegularExpression pause(R"((?:request-gap|connect-delay)=(\{[a-z]+\}))");
    static const QRegularExpression hint(R"( ?[(（][a-z-]+=[^)）]*[)）])");
    return PointNames::areShownAsTyped() ? sentence : sentence.replace(pause, "\\1 ms").remove(hint);
}

}  // namespace panelside
