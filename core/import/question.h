#pragma once

#include <map>

#include "core/base/error.h"
#include "core/points/point.h"

namespace panelside::import {

/// By the questions' keys.
using Answers = std::map<std::string, std::string>;

/// What an answer makes of one of the list's own rows.
struct Example {
    /// In RegisterList::rows.
    std::size_t row = 0;
    Result<Point> point;
};

struct Option {
    std::string value;
    Error text;
    /// The same rows for each option of a question.
    std::vector<Example> examples;
};

/// Something that the list does not prove.
struct Question {
    std::string key;
    Error text;
    /// The likeliest first. It is taken until there is an answer.
    std::vector<Option> options;
    std::optional<std::string> answer;
};

}  // namespace panelside::import
