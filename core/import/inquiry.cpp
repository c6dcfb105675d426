#include "core/import/inquiry.h"

#include <set>

namespace panelside::import {

void Inquiry::ask(Question question, std::vector<std::size_t> examples) {
    constexpr std::size_t mostExamples = 6;
    examples.resize(std::min(examples.size(), mostExamples));
    if (const auto answer = given.find(question.key); answer != given.end()) {
        question.answer = answer->second;
    }
    settle(question.key, question.options.front().value);
    list.questions.push_back(std::move(question));
    shown.push_back(std::move(examples));
}

bool Inquiry::hasRoomFor(const std::string& key) const {
    constexpr std::size_t mostMatters = 4;
    std::set<std::string> matters = {key.substr(0, key.find('.'))};
    for (const Question& question : list.questions) {
        matters.insert(question.key.substr(0, question.key.find('.')));
    }
    return matters.size() <= mostMatters || given.contains(key);
}

}  // namespace panelside::import
