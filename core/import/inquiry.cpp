#include "core/import/inquiry.h"

#include <algorithm>
#include <set>

#include "core/import/errors.h"

namespace panelside::import {
namespace {

constexpr std::size_t kMostMatters = 4;

std::string matterOf(const std::string& key) {
    return key.substr(0, key.find('.'));
}

std::set<std::string> mattersOf(const RegisterList& list) {
    std::set<std::string> matters;
    for (const Question& question : list.questions) {
        matters.insert(matterOf(question.key));
    }
    return matters;
}

/// The unanswered matter with the fewest rows, if they are few. Empty if there is none.
std::string leastMatter(const Inquiry& inquiry) {
    const std::size_t first = inquiry.list.questions.size() - inquiry.concerned.size();
    std::size_t fewest = std::max<std::size_t>(2, inquiry.entries.size() / 20) + 1;
    std::string least;
    for (const std::string matter : {"type", "scale", "offset", "order"}) {
        std::set<std::size_t> rows;
        bool isAnswered = false;
        for (std::size_t n = 0; n < inquiry.concerned.size(); ++n) {
            if (const Question& question = inquiry.list.questions[first + n];
                matterOf(question.key) == matter) {
                rows.insert(inquiry.concerned[n].begin(), inquiry.concerned[n].end());
                isAnswered = isAnswered || question.answer;
            }
        }
        if (!rows.empty() && !isAnswered && rows.size() < fewest) {
            fewest = rows.size();
            least = matter;
        }
    }
    return least;
}

}  // namespace

void Inquiry::ask(Question question, std::vector<std::size_t> rows) {
    if (const auto answer = given.find(question.key); answer != given.end()) {
        question.answer = answer->second;
    }
    settle(question.key, question.options.front().value);
    list.questions.push_back(std::move(question));
    concerned.push_back(std::move(rows));
}

bool Inquiry::hasRoomFor(const std::string& key) const {
    std::set<std::string> matters = mattersOf(list);
    matters.insert(matterOf(key));
    return matters.size() <= kMostMatters || given.contains(key);
}

void dropLesserMatters(Inquiry& inquiry) {
    std::vector<Question>& questions = inquiry.list.questions;
    while (!inquiry.decisions.keepsReleased && mattersOf(inquiry.list).size() > kMostMatters) {
        const std::string matter = leastMatter(inquiry);
        if (matter.empty()) {
            return;
        }
        for (auto n = std::ssize(inquiry.concerned); n-- > 0;) {
            const auto rows = inquiry.concerned.begin() + n;
            const auto question = questions.end() - (inquiry.concerned.end() - rows);
            if (matterOf(question->key) == matter) {
                for (const std::size_t i : *rows) {
                    inquiry.entries[i].fault = Error(errc::kRowInDoubt).because(question->text);
                }
                questions.erase(question);
                inquiry.concerned.erase(rows);
            }
        }
    }
}

}  // namespace panelside::import
