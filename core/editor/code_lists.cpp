#include "core/editor/code_lists.h"

#include <algorithm>

#include "core/base/strings.h"

namespace panelside::editor {
namespace {

struct CodeLine {
    std::int64_t number = 0;
    std::string name;
};

std::optional<CodeLine> parseCodeLine(std::string_view line) {
    std::size_t mark = std::string_view::npos;
    std::size_t markSize = 0;
    for (const std::string_view sign : {"=", ":", "＝", "："}) {
        if (line.find(sign) < mark) {
            mark = line.find(sign);
            markSize = sign.size();
        }
    }
    const auto number = parseInteger(normalizeTyped(line.substr(0, mark)), INT32_MIN, UINT32_MAX);
    const std::string_view name = markSize == 0 ? "" : trimmed(line.substr(mark + markSize));
    return number && !name.empty() ? std::optional(CodeLine{*number, std::string(name)}) : std::nullopt;
}

/// A comma may also be part of a name.
std::vector<std::string> splitCodeLines(std::string_view text) {
    std::vector<std::string> lines;
    for (std::string_view line : split(text, '\n')) {
        for (std::size_t at = 0; at < line.size(); ++at) {
            for (const std::string_view sign : {",", ";", "，", "；"}) {
                if (line.substr(at).starts_with(sign) && parseCodeLine(line.substr(at + sign.size()))) {
                    lines.emplace_back(trimmed(line.substr(0, at)));
                    line.remove_prefix(at + sign.size());
                    at = 0;
                }
            }
        }
        lines.emplace_back(trimmed(line));
    }
    std::erase(lines, "");
    return lines;
}

template <typename Item, typename Number>
std::string linesOf(const std::vector<Item>& items, Number Item::*number, TextSide side) {
    std::vector<std::string> lines;
    lines.reserve(items.size());
    for (const Item& item : items) {
        lines.push_back(std::to_string(item.*number) + " = " + item.label.*side);
    }
    return join(lines, "\n");
}

template <typename Item, typename Number>
std::optional<std::string> setLines(std::vector<Item>& items, Number Item::*number, std::string_view text,
                                    TextSide side) {
    std::vector<Item> typed;
    for (const std::string& line : splitCodeLines(text)) {
        const auto parsed = parseCodeLine(line);
        if (!parsed || std::ranges::count(typed, parsed->number, number) > 0) {
            return line;
        }
        const auto known = std::ranges::find(items, parsed->number, number);
        Item item = known != items.end() ? *known : Item();
        item.*number = static_cast<Number>(parsed->number);
        // A choice's key is its value, and "on" must not come to stand for "Off".
        const bool followsLabel = std::is_same_v<Item, Choice> && item.label.*side != parsed->name &&
                                  sameName(item.key, keyFor(item.label.*side));
        setText(item.label, parsed->name, side);
        if (known == items.end() || followsLabel) {
            item.key = keyFor(parsed->name);
        }
        // A key that is a number could be taken for another choice's code.
        if (item.key.empty() || Decimal::parse(item.key)) {
            item.key = "n" + item.key;
        }
        while (std::ranges::any_of(typed, [&](const Item& other) { return sameName(other.key, item.key); })) {
            item.key += "-" + std::to_string(parsed->number);
        }
        typed.push_back(std::move(item));
    }
    items = std::move(typed);
    return std::nullopt;
}

}  // namespace

std::string codeLines(const std::vector<Choice>& choices, TextSide side) {
    return linesOf(choices, &Choice::code, side);
}

std::string codeLines(const std::vector<Flag>& flags, TextSide side) {
    return linesOf(flags, &Flag::bit, side);
}

std::optional<std::string> setCodeLines(std::vector<Choice>& choices, std::string_view text, TextSide side) {
    return setLines(choices, &Choice::code, text, side);
}

std::optional<std::string> setCodeLines(std::vector<Flag>& flags, std::string_view text, TextSide side) {
    return setLines(flags, &Flag::bit, text, side);
}

void setText(Text& text, std::string_view typed, TextSide side) {
    if (text.en == text.zh || typed.empty()) {
        text = Text::plain(std::string(typed));
    } else {
        text.*side = typed;
    }
}

std::string keyFor(std::string_view name) {
    std::string key;
    for (const char c : lowerCase(name)) {
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || static_cast<unsigned char>(c) >= 0x80) {
            key += c;
        } else if (!key.empty() && key.back() != '-') {
            key += '-';
        }
    }
    return key.ends_with('-') ? key.substr(0, key.size() - 1) : key;
}

}  // namespace panelside::editor
