#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Look-ups in the files of resources/import, which name the topics.
namespace panelside::import {

/// Lower case, without spaces and punctuation: "R / W" and "rw" are one word.
std::string foldWord(std::string_view text);

struct WordMeaning {
    std::string_view meaning;
    /// Its place among the words of that meaning.
    int rank = 0;
    /// It stands before the "|".
    bool isPrimary = true;
};

/// The meaning of a whole folded word.
std::optional<WordMeaning> meaningOf(std::string_view topic, const std::string& word);
/// That of the topic's first word that the folded text contains; empty if there is none.
std::string_view meaningWithin(std::string_view topic, std::string_view text);
/// Likewise, for a word that the text starts or ends with.
std::string_view meaningAtStart(std::string_view topic, std::string_view text);
std::string_view meaningAtEnd(std::string_view topic, std::string_view text);

struct WordPart {
    /// Empty for digits.
    std::string_view meaning;
    std::string_view text;
};
/// A folded text cut into the topic's words, the longest first, and runs of digits. Empty if anything is
/// left.
std::vector<WordPart> wordPartsOf(std::string_view topic, std::string_view text);
bool hasPart(const std::vector<WordPart>& parts, std::string_view meaning);

}  // namespace panelside::import
