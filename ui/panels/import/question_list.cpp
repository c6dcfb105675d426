#include "ui/panels/import/question_list.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QButtonGroup>
#include <QComboBox>
#include <QRadioButton>
#include <QScrollBar>
#include <QVBoxLayout>

#include "core/import/register_list.h"
#include "ui/text/display.h"
#include "ui/text/import/list_text.h"
#include "ui/widgets/controls.h"

namespace panelside::import {
namespace {

/// The rows that the device refuses come first, since they decide.
QStringList effectLines(const Question& question, const Option& option, const Evidence& evidence,
                        qsizetype most) {
    const auto readings = evidence.readings.find(option.value);
    // A row that is bad under every answer shows no answer's effect.
    const bool hasPoint =
        std::ranges::any_of(option.examples, [](const Example& each) { return each.point.has_value(); });
    const auto isAlwaysBad = [&](std::size_t row) {
        return std::ranges::none_of(question.options, [&](const Option& other) {
            return row >= other.examples.size() || other.examples[row].point.has_value();
        });
    };
    QStringList lines;
    qsizetype refused = 0;
    for (std::size_t row = 0; row < option.examples.size(); ++row) {
        if (hasPoint && isAlwaysBad(row)) {
            continue;
        }
        const Example& example = option.examples[row];
        const Reading* reading =
            readings == evidence.readings.end() ? nullptr : ListText::readingOf(example, readings->second);
        const QString line = ListText::effect(question.key, example, reading);
        lines.insert(reading != nullptr && reading->raw.empty() ? refused++ : lines.size(), line);
    }
    return lines.mid(0, most);
}

QLabel* makeEffectLabel(const QStringList& lines, const QString& name) {
    QLabel* label = makeHint(lines.join('\n'));
    label->setObjectName(name);
    label->setContentsMargins(22, 0, 0, 2);
    return label;
}

}  // namespace

QuestionList::QuestionList() {
    named(this, "importQuestions", tr("Questions about the list"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void QuestionList::showQuestions(const std::vector<Question>& questions,
                                 const std::map<std::string, Evidence>& evidence) {
    const QWidget* focused = QApplication::focusWidget();
    const QString focusName = isAncestorOf(focused) ? focused->objectName() : QString();
    const int position = verticalScrollBar()->value();
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 8, 0);
    column->setSpacing(2);
    for (const Question& question : questions) {
        QLabel* heading = makeHeading(describe(question.text));
        heading->setWordWrap(true);
        if (!question.answer) {
            setTone(heading, Tone::Warning);
        }
        column->addWidget(heading);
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
    auto* box = named(new QComboBox, "answer." + qs(question.key), describe(question.text));
    box->setPlaceholderText(tr("Choose…"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(16);
    for (const Option& option : question.options) {
        const QStringList live =
            evidence.readings.empty() ? QStringList() : effectLines(question, option, evidence, 1);
        box->addItem((QStringList{describe(option.text)} + live).join(" · "), qs(option.value));
    }
    if (question.key == "sheet") {
        box->addItem(tr("All of these sheets"), qs(kEverySheet));
    }
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0));
    box->setCurrentIndex(question.answer ? box->findData(qs(*question.answer)) : -1);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, key = question.key] {
        emit answered(key, box->currentData().toString().toStdString());
    });
    column->addWidget(box);
    const auto chosen = std::ranges::find(
        question.options, question.answer.value_or(question.options.front().value), &Option::value);
    if (chosen != question.options.end() && !chosen->examples.empty()) {
        column->addWidget(
            makeEffectLabel(effectLines(question, *chosen, evidence, 3), "effect." + qs(question.key)));
    }
}

}  // namespace panelside::import
