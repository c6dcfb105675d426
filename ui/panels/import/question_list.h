#pragma once

#include <QScrollArea>

#include "core/import/device_evidence.h"
#include "core/import/register_list.h"

class QVBoxLayout;

namespace panelside::import {

/// What a list leaves open, with each answer's effect on the list's own rows and, once the device was read,
/// its live values.
class QuestionList : public QScrollArea {
    Q_OBJECT

public:
    QuestionList();

    /// It then asks for them too.
    static bool lacksColumns(const RegisterList& list);

    void showQuestions(const RegisterList& list, const std::map<std::string, Evidence>& evidence);

signals:
    void answered(const std::string& key, const std::string& value);
    void columnChosen(std::size_t column, panelside::import::Column meaning);
    /// Rows and columns of the list, from 0, that the user should see.
    void rowWanted(std::size_t row);
    void columnWanted(std::size_t column);

private:
    void addHeading(QVBoxLayout* column, const RegisterList& list, const Question& question);
    void addColumnChoice(QVBoxLayout* column, const RegisterList& list, Column meaning);
    void addButtons(QVBoxLayout* column, const Question& question, const Evidence& evidence);
    void addBox(QVBoxLayout* column, const Question& question, const Evidence& evidence);
};

}  // namespace panelside::import
