#include "ui/panels/import/question_list.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QButtonGroup>
#include <QComboBox>
#include <QRadioButton>
#include <QScrollBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/import/errors.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/import/list_text.h"
#include "ui/widgets/controls.h"

namespace panelside::import {
namespace {

QStringList effectLines(const Question& question, const Option& option, const Evidence& evidence,
                        qsizetype most) {
    QStringList lines;
    for (const ListText::Shown& example : ListText::tellingExamples(question, option, evidence)) {
        lines += example.text;
    }
    return lines.mid(0, most);
}

QLabel* makeEffectLabel(const QStringList& lines, const QString& name) {
    QLabel* label = makeHint(lines.join('\n'));
    label->setObjectName(name);
    label->setContentsMargins(22, 0, 0, 2);
    return label;
}

QLabel* makeQuestionHeading(const QString& text, bool isOpen) {
    QLabel* heading = makeHeading(text);
    heading->setWordWrap(true);
    if (isOpen) {
        setTone(heading, Tone::Warning);
    }
    return heading;
}

QComboBox* makeAnswerBox(const QString& name, const QString& question) {
    auto* box = named(new QComboBox, name, question);
    box->setPlaceholderText(QuestionList::tr("Choose…"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(16);
    return box;
}

void widenList(QComboBox* box) {
    constexpr int widest = 900;
    box->view()->setMinimumWidth(std::min(box->view()->sizeHintForColumn(0), widest));
}

}  // namespace

QuestionList::QuestionList() {
    named(this, "importQuestions", tr("Questions about the list"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

bool QuestionList::lacksColumns(const RegisterList& list) {
    return list.fault && list.fault->is(errc::kNoListHeader) && !list.headers.empty();
}

void QuestionList::showQuestions(const RegisterList& list, const std::map<std::string, Evidence>& evidence) {
    const QWidget* focused = QApplication::focusWidget();
    const QString focusName = isAncestorOf(focused) ? focused->objectName() : QString();
    const int position = verticalScrollBar()->value();
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 8, 0);
    column->setSpacing(2);
    for (const Question& question : list.questions) {
        addHeading(column, list, question);
        const auto found = evidence.find(question.key);
        const Evidence said = found == evidence.end() ? Evidence() : found->second;
        constexpr std::size_t mostButtons = 6;
        if (question.options.size() <= mostButtons && question.key != "sheet") {
            addButtons(column, question, said);
        } else {
            addBox(column, question, said);
        }
        column->addSpacing(10);
    }
    if (lacksColumns(list)) {
        addColumnChoice(column, list, Column::Name);
        addColumnChoice(column, list, Column::Address);
        column->addWidget(makeHint(tr(
            "If the table starts elsewhere, or its cells run together, correct the header line or the separator above.")));
    }
    column->addStretch();
    // The click that led here may still be on its way through the old page.
    if (QWidget* old = takeWidget()) {
        old->deleteLater();
    }
    setWidget(page);
    tabChildrenAt(this, page);
    verticalScrollBar()->setValue(position);
    if (auto* again = focusName.isEmpty() ? nullptr : page->findChild<QWidget*>(focusName)) {
        again->setFocus();
    }
}

void QuestionList::addHeading(QVBoxLayout* column, const RegisterList& list, const Question& question) {
    auto* line = new QHBoxLayout;
    line->addWidget(makeQuestionHeading(describe(question.text).simplified(), !question.answer), 1);
    column->addLayout(line);
    const auto about = ListText::columnOf(question);
    if (about) {
        column->addWidget(makeEffectLabel({ListText::column(list, *about)}, "cells." + qs(question.key)));
    }
    std::vector<std::size_t> rows;
    for (const ListText::Shown& example : ListText::tellingExamples(question, question.options.front())) {
        rows.push_back(example.row);
    }
    if (!about && rows.empty()) {
        return;
    }
    auto* show = named(new QToolButton, "show." + qs(question.key), tr("Show it in the list"));
    show->setIcon(themedIcon("search"));
    show->setToolTip(show->accessibleName());
    // Each click goes on to the next of its rows.
    connect(show, &QToolButton::clicked, this, [this, about, rows, next = std::size_t{0}]() mutable {
        if (about) {
            emit columnWanted(*about);
        } else {
            emit rowWanted(rows[next++ % rows.size()]);
        }
    });
    line->addWidget(show, 0, Qt::AlignTop);
}

void QuestionList::addColumnChoice(QVBoxLayout* column, const RegisterList& list, Column meaning) {
    const QString text = meaning == Column::Name ? tr("Which column holds the names?")
                                                 : tr("Which column holds the addresses?");
    const auto found = indexOf(list.columns, meaning);
    QComboBox* box = makeAnswerBox("columnOf." + qs(columnName(meaning)), text);
    for (std::size_t i = 0; i < list.headers.size(); ++i) {
        box->addItem(ListText::column(list, i));
    }
    widenList(box);
    box->setCurrentIndex(found ? static_cast<int>(*found) : -1);
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, meaning](int index) { emit columnChosen(static_cast<std::size_t>(index), meaning); });
    column->addWidget(makeQuestionHeading(text, !found));
    column->addWidget(box);
    column->addSpacing(10);
}

void QuestionList::addButtons(QVBoxLayout* column, const Question& question, const Evidence& evidence) {
    auto* group = new QButtonGroup(column);
    for (const Option& option : question.options) {
        const QString name = qs(question.key + "=" + option.value);
        const QString text = describe(option.text);
        auto* button = named(new QRadioButton(QString(text).replace('&', "&&")), "answer." + name, text);
        button->setChecked(question.answer == option.value);
        button->setToolTip(Display::tooltip(text));
        button->setMinimumWidth(1);
        group->addButton(button);
        connect(button, &QRadioButton::clicked, this,
                [this, key = question.key, value = option.value] { emit answered(key, value); });
        column->addWidget(button);
        // An answered question shrinks to its answer's effect, unless there are live values to compare.
        const bool isLive = !evidence.readings.empty();
        QStringList lines =
            isLive || !question.answer || button->isChecked()
                ? effectLines(question, option, evidence, isLive || question.options.size() < 3 ? 2 : 1)
                : QStringList();
        if (evidence.proven == option.value) {
            lines += tr("The device answers this one, and refuses the others.");
        }
        if (!lines.isEmpty()) {
            column->addWidget(makeEffectLabel(lines, "effect." + name));
        }
    }
}

void QuestionList::addBox(QVBoxLayout* column, const Question& question, const Evidence& evidence) {
    QComboBox* box = makeAnswerBox("answer." + qs(question.key), describe(question.text));
    for (const Option& option : question.options) {
        box->addItem(
            (QStringList{describe(option.text)} + effectLines(question, option, evidence, 1)).join(" · "),
            qs(option.value));
    }
    if (question.key == "sheet") {
        box->addItem(tr("All of these sheets"), qs(kEverySheet));
    }
    widenList(box);
    box->setCurrentIndex(question.answer ? box->findData(qs(*question.answer)) : -1);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, key = question.key] {
        emit answered(key, box->currentData().toString().toStdString());
    });
    column->addWidget(box);
    const auto chosen = std::ranges::find(
        question.options, question.answer.value_or(question.options.front().value), &Option::value);
    if (chosen == question.options.end()) {
        return;
    }
    QStringList lines = effectLines(question, *chosen, evidence, 3);
    if (!question.answer) {
        lines.prepend(tr("Shown until you choose: %1").arg(describe(chosen->text)));
    }
    if (!lines.isEmpty()) {
        column->addWidget(makeEffectLabel(lines, "effect." + qs(question.key)));
    }
}

}  // namespace panelside::import
