#pragma once

#include "core/import/register_list.h"

namespace panelside::import {

/// Each key must be a question's, and its value of the right form. The list need not ask that question.
Status checkAnswers(const Answers& answers);
/// For the keys that depend on the list: a column must exist, and a unit occur.
Status checkAnswersAreAsked(const Answers& answers, const RegisterList& list);
Error badAnswer(const std::string& key, const std::string& value, const std::vector<Option>& options);

}  // namespace panelside::import
