#include "core/devices/slimline/declarations.h"

#include <algorithm>
#include <set>

#include "core/devices/slimline/errors.h"

namespace panelside::slimline {
namespace {

struct Statement {
    int line = 0;
    std::string code;
    std::string comment;
};

/// Cuts the text at semicolons and line ends, since a pasted list often lacks the former.
class StatementReader {
public:
    explicit StatementReader(std::string_view text) : rest_(text) {}

    std::vector<Statement> readAll() {
        for (; !rest_.empty(); rest_.remove_prefix(std::min<std::size_t>(1, rest_.size()))) {
            if (rest_.starts_with("(*") && rest_.find("*)", 2) != std::string_view::npos) {
                attach(skipTo(2, "*)"));
            } else if (rest_.starts_with("//")) {
                const std::size_t end = std::min(rest_.find_first_of("\r\n"), rest_.size());
                attach(rest_.substr(2, end - 2));
                rest_.remove_prefix(end - 1);
            } else if (rest_[0] == '{' || rest_[0] == '\'') {
                takeBracketed();
            } else {
                take(rest_[0]);
            }
        }
        finish();
        return std::move(statements_);
    }

private:
    /// What lies before `close`, on whose last character it stops.
    std::string_view skipTo(std::size_t opening, std::string_view close) {
        const std::size_t end = std::min(rest_.find(close, opening), rest_.size());
        const std::string_view inside = rest_.substr(opening, end - opening);
        line_ += static_cast<int>(std::count(inside.begin(), inside.end(), '\n'));
        rest_.remove_prefix(std::min(end + close.size() - 1, rest_.size()));
        return inside;
    }

    /// An attribute or a string literal. One that is not closed on its line stays, and spoils that line
    /// alone.
    void takeBracketed() {
        const std::string_view close = rest_[0] == '{' ? "}" : "'";
        const std::size_t end = rest_.find_first_of(std::string(close) + "\r\n", 1);
        if (end == std::string_view::npos || rest_[end] != close[0]) {
            take(rest_[0]);
            return;
        }
        // LogicLab keeps a variable's description in { DE:"..." }.
        const std::string_view inside = skipTo(1, close);
        if (const auto start = inside.find("DE:\""); close == "}" && start != std::string_view::npos) {
            attach(inside.substr(start + 4, inside.find('"', start + 4) - start - 4));
        }
    }

    void take(char character) {
        const bool endsLine = character == '\n' || (character == '\r' && !rest_.starts_with("\r\n"));
        if (character == ';' || (endsLine && !continues())) {
            finish();
        } else if (!open_.code.empty() || !trimmed({&character, 1}).empty()) {
            open_.line = open_.code.empty() ? line_ : open_.line;
            open_.code += endsLine || character == '\t' || character == '\r' ? ' ' : character;
        }
        line_ += endsLine ? 1 : 0;
    }

    bool continues() const {
        const auto next = rest_.substr(0, 200).find_first_not_of(" \t\r\n");
        return trimmed(open_.code).ends_with(':') || (next != std::string_view::npos && rest_[next] == ':');
    }

    void attach(std::string_view comment) {
        if (!open_.code.empty()) {
            open_.comment = trimmed(comment);
        } else if (!statements_.empty() && lastEnd_ == line_) {
            statements_.back().comment = trimmed(comment);
        }
    }

    void finish() {
        if (!open_.code.empty()) {
            statements_.push_back(std::exchange(open_, {}));
            lastEnd_ = line_;
        }
    }

    std::string_view rest_;
    int line_ = 1;
    int lastEnd_ = 0;
    Statement open_;
    std::vector<Statement> statements_;
};

std::string_view withoutKeywords(std::string_view code) {
    static const std::set<std::string_view, NameLess> keywords = {
        "VAR", "VAR_GLOBAL", "VAR_EXTERNAL", "END_VAR", "RETAIN", "NON_RETAIN", "PERSISTENT", "CONSTANT"};
    code = trimmed(code);
    while (keywords.contains(code.substr(0, code.find(' ')))) {
        code = trimmed(code.substr(std::min(code.find(' '), code.size())));
    }
    return code;
}

/// "%MD100.64". The letter after M gives a size, which the type gives too; the number counts bytes.
std::optional<std::int64_t> byteOf(std::string_view address) {
    if (!address.starts_with("%M")) {
        return std::nullopt;
    }
    address.remove_prefix(address.find_first_of("XBWDL") == 2 ? 3 : 2);
    return address.starts_with("100.") ? parseInteger(address.substr(4), 0, 1'000'000) : std::nullopt;
}

/// `type` is "ARRAY[0..3] OF INT".
Result<std::vector<Variable>> elementsOf(const Variable& whole, std::string_view type,
                                         const Error& unreadable) {
    const auto open = type.find('[');
    const auto dots = type.find("..");
    const auto close = type.find(']');
    const auto of = type.find("OF ", close);
    if (open > dots || dots > close || of == std::string_view::npos) {
        return fail(unreadable);
    }
    const auto first = parseInteger(trimmed(type.substr(open + 1, dots - open - 1)), INT16_MIN, INT16_MAX);
    const auto last = parseInteger(trimmed(type.substr(dots + 2, close - dots - 2)), INT16_MIN, INT16_MAX);
    if (!first || !last || *last < *first) {
        return fail(unreadable);
    }
    std::vector<Variable> elements;
    int byte = whole.location.byte;
    for (std::int64_t index = *first; index <= *last; ++index) {
        const auto location = makeLocation(byte, type.substr(of + 3));
        if (!location) {
            return fail(location.error());
        }
        elements.push_back({whole.name + "[" + std::to_string(index) + "]", *location, whole.comment});
        byte += location->size + (location->type == "STRING" ? 1 : 0);
    }
    return elements;
}

Result<std::vector<Variable>> readStatement(std::string_view code, const std::string& comment) {
    const Error unreadable(errc::kBadDeclaration, {{"text", code}});
    const std::string upper = upperCase(code.substr(0, code.find(":=")));
    const auto colon = upper.find(':');
    if (colon == std::string::npos) {
        return fail(unreadable);
    }
    const auto at = std::min(upper.find(" AT "), upper.find(" AT%"));
    Variable variable{.name = std::string(trimmed(code.substr(0, std::min(at, colon)))), .comment = comment};
    const auto byte =
        at < colon ? byteOf(trimmed(std::string_view(upper).substr(at + 3, colon - at - 3))) : std::nullopt;
    if (!byte) {
        return fail(errc::kNotLocated, {{"name", variable.name}});
    }
    variable.location.byte = static_cast<int>(*byte);
    const std::string_view type = trimmed(std::string_view(upper).substr(colon + 1));
    if (type.starts_with("ARRAY")) {
        return elementsOf(variable, type, unreadable);
    }
    return makeLocation(variable.location.byte, type).map([&](const Location& location) {
        variable.location = location;
        return std::vector{variable};
    });
}

}  // namespace

Result<std::vector<Declared>> parseDeclarations(std::string_view text) {
    const auto tooLong = fail(errc::kDeclarationsTooLong, {{"limit", kMaxDeclarations}});
    if (text.size() > kMaxDeclarationBytes) {
        return tooLong;
    }
    text.remove_prefix(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    // A Chinese keyboard's semicolon must end a statement too, and leading lines must still count.
    const std::string typed = normalizeTyped(";" + std::string(text));
    std::vector<Declared> declared;
    for (const Statement& statement : StatementReader(typed).readAll()) {
        const std::string_view code = withoutKeywords(statement.code);
        const auto variables =
            code.empty() ? std::vector<Variable>() : readStatement(code, statement.comment);
        if (!variables) {
            declared.push_back({statement.line, fail(variables.error())});
        }
        for (const Variable& variable : variables.value_or(std::vector<Variable>())) {
            declared.push_back({statement.line, variable});
        }
        if (declared.size() > kMaxDeclarations) {
            return tooLong;
        }
    }
    return declared;
}

void adoptDeclared(DeviceConfig& config, std::vector<Declared>& declared) {
    std::map<std::string, Variable, NameLess> known;
    for (const Variable& variable : variablesOf(config)) {
        known.emplace(variable.name, variable);
    }
    // Those that move leave first, so that they may take each other's places.
    for (Declared& entry : declared) {
        if (const auto old = entry.variable ? known.find(entry.variable->name) : known.end();
            old != known.end()) {
            entry.variable->unit = old->second.unit;
            entry.variable->isSetting = old->second.isSetting;
            entry.variable->comment =
                entry.variable->comment.empty() ? old->second.comment : entry.variable->comment;
            removeVariable(config, old->second.location);
        }
    }
    std::vector<Variable> displaced;
    for (Declared& entry : declared) {
        if (const Status put = entry.variable ? putVariable(config, *entry.variable) : Status(); !put) {
            if (const auto old = known.find(entry.variable->name); old != known.end()) {
                displaced.push_back(old->second);
            }
            entry.variable = fail(put.error());
        }
    }
    for (const Variable& variable : displaced) {
        // It stays where it was, unless the pasted text has given its name or its place to another.
        (void)putVariable(config, variable);
    }
}

std::string declarationOf(const Variable& variable) {
    const Location& location = variable.location;
    const bool isString = location.type == "STRING";
    const char size = location.type == "BOOL" ? 'X'
                      : isString              ? 'B'
                                              : std::string_view("?BW?D???L")[location.size];
    return variable.name + " AT %M" + size + "100." + std::to_string(location.byte) + " : " +
           (isString ? "STRING[" + std::to_string(location.size) + "]" : location.type) + ";" +
           (variable.comment.empty() ? "" : " // " + variable.comment);
}

}  // namespace panelside::slimline
