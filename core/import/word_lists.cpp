#include "core/import/word_lists.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <vector>

#include "core/base/strings.h"

namespace panelside::import {

/// Generated from the resource.
std::string_view vocabularyText();

namespace {

struct WordTopic {
    std::unordered_map<std::string, WordMeaning> byWord;
    std::vector<std::pair<std::string, std::string_view>> inOrder;
};
using WordTopics = std::map<std::string_view, WordTopic>;

WordTopics readWordTopics() {
    WordTopics topics;
    WordTopic* topic = nullptr;
    WordMeaning next;
    for (const std::string_view whole : split(vocabularyText(), '\n')) {
        const std::string_view line = trimmed(whole);
        if (line.starts_with('[')) {
            const auto space = line.find(' ');
            topic = &topics[line.substr(1, space - 1)];
            next = {line.substr(space + 1, line.size() - space - 2)};
        } else if (topic != nullptr && !line.starts_with('#')) {
            for (const std::string_view word : split(line, ' ')) {
                next.isPrimary = next.isPrimary && word != "|";
                if (const std::string folded = foldWord(word); !folded.empty()) {
                    topic->byWord.emplace(folded, next);
                    topic->inOrder.emplace_back(folded, next.meaning);
                    ++next.rank;
                }
            }
        }
    }
    return topics;
}

const WordTopic& wordTopic(std::string_view name) {
    static const WordTopics topics = readWordTopics();
    return topics.at(name);
}

template <typename Test>
std::string_view firstMeaning(std::string_view topic, Test test) {
    for (const auto& [word, meaning] : wordTopic(topic).inOrder) {
        if (test(word)) {
            return meaning;
        }
    }
    return {};
}

/// The capitals of Western Europe and of Cyrillic, which are two bytes each.
void lowerAccentedCapitals(std::string& text) {
    for (std::size_t i = 0; i + 1 < text.size(); ++i) {
        const auto lead = static_cast<unsigned char>(text[i]);
        const auto trail = static_cast<unsigned char>(text[i + 1]);
        if ((lead == 0xC3 && trail <= 0x9E && trail != 0x97) ||
            (lead == 0xD0 && trail >= 0x90 && trail <= 0x9F)) {
            text[i + 1] = static_cast<char>(trail + 0x20);
        } else if (lead == 0xD0 && trail >= 0xA0 && trail <= 0xAF) {
            text[i] = '\xD1';
            text[i + 1] = static_cast<char>(trail - 0x20);
        }
    }
}

}  // namespace

std::string foldWord(std::string_view text) {
    std::string word;
    bool isAscii = true;
    for (const char c : text) {
        const bool isWide = static_cast<unsigned char>(c) >= 0x80;
        isAscii = isAscii && !isWide;
        if (c >= 'A' && c <= 'Z') {
            word += static_cast<char>(c - 'A' + 'a');
        } else if (isWide || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
            word += c;
        }
    }
    if (isAscii) {
        return word;
    }
    if (const std::string plain = normalizeTyped(word); plain != word) {
        return foldWord(plain);
    }
    lowerAccentedCapitals(word);
    return word;
}

std::optional<WordMeaning> meaningOf(std::string_view topic, const std::string& word) {
    const auto& words = wordTopic(topic).byWord;
    const auto found = words.find(word);
    return found == words.end() ? std::nullopt : std::optional(found->second);
}

std::string_view meaningWithin(std::string_view topic, std::string_view text) {
    return firstMeaning(topic,
                        [&](const std::string& word) { return text.find(word) != std::string_view::npos; });
}

std::string_view meaningAtStart(std::string_view topic, std::string_view text) {
    return firstMeaning(topic, [&](const std::string& word) { return text.starts_with(word); });
}

std::string_view meaningAtEnd(std::string_view topic, std::string_view text) {
    return firstMeaning(topic, [&](const std::string& word) { return text.ends_with(word); });
}

std::vector<WordPart> wordPartsOf(std::string_view topic, std::string_view text) {
    constexpr std::size_t longestPhrase = 60;
    constexpr std::size_t longestWord = 40;
    const auto& words = wordTopic(topic).byWord;
    const auto firstWordOf = [&](std::string_view rest) {
        std::string word(rest.substr(0, longestWord));
        while (!word.empty() && !words.contains(word)) {
            word.pop_back();
        }
        return word;
    };
    std::vector<WordPart> parts;
    while (!text.empty() && text.size() <= longestPhrase) {
        std::string word = firstWordOf(text);
        // The s in "word signed" starts the next word, and makes no plural.
        if (word.size() > 1 && word.back() == 's' && words.contains(word.substr(0, word.size() - 1)) &&
            firstWordOf(text.substr(word.size() - 1)).size() > 3) {
            word.pop_back();
        }
        const std::size_t size =
            word.empty() ? std::min(text.find_first_not_of("0123456789"), text.size()) : word.size();
        if (size == 0) {
            return {};
        }
        parts.push_back({word.empty() ? std::string_view() : words.at(word).meaning, text.substr(0, size)});
        text.remove_prefix(size);
    }
    return parts;
}

bool hasPart(const std::vector<WordPart>& parts, std::string_view meaning) {
    return std::ranges::count(parts, meaning, &WordPart::meaning) > 0;
}

}  // namespace panelside::import
