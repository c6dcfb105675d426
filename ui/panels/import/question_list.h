#pragma once

#include <QScrollArea>

#include "core/import/device_evidence.h"

class QVBoxLayout;

namespace panelside::import {

/// What a list leaves open, with each answer's effect on the list's own rows and, once the device was read,
/// its live values.
class QuestionList : public QScrollArea {
    Q_OBJECT

public:
    QuestionList();

    void showQuestions(const std::vector<Question>& questions,
                       const std::map<std::string, Evidence>& evidence);

signals:
    void answered(const std::string& key, const std::string& value);

private:
    void addButtons(QVBoxLayout* column, const Question& question, const Evidence& evidence);
    void addBox(QVBoxLayout* column, const Question& question, const Evidence& evidence);
};

}  // namespace panelside::import
