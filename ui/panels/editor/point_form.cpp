#include "ui/panels/editor/point_form.h"

#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

#include "ui/panels/editor/editor_dialogs.h"
#include "ui/text/editor/editor_text.h"
#include "ui/text/language.h"
#include "ui/widgets/controls.h"

namespace panelside::editor {
namespace {

/// Stands for a list that shows no entry, since an entry's value may be empty.
constexpr const char* kNoEntry = "?";

QString textInField(const QWidget* field) {
    if (const auto* list = qobject_cast<const QComboBox*>(field)) {
        return list->currentIndex() < 0 ? kNoEntry : list->currentData().toString();
    }
    return field->property(field->inherits("QLineEdit") ? "text" : "plainText").toString();
}

bool appliesTo(const DraftRow& row, Property property) {
    const Point& point = *row.point;
    const bool inRegisters = !modbus::holdsBits(point.where.table);
    const bool isWhole = isNumeric(point.type) && !isFloat(point.type);
    switch (property) {
    case Property::Type:
    case Property::Order:
        return inRegisters;
    case Property::Length:
        return point.type == ValueType::String || point.field;
    case Property::Bits:
        return inRegisters && (isWhole || point.type == ValueType::Bit);
    case Property::Scale:
    case Property::Offset:
    case Property::Exponent:
    case Property::Min:
    case Property::Max:
    case Property::Invalid:
        return isNumeric(point.type);
    case Property::ExponentCounts:
        return !point.scaleExponent.empty();
    case Property::Choices:
        return (isWhole || point.type == ValueType::Bit) && point.flags.empty();
    case Property::Flags:
        return isWhole && point.choices.empty();
    case Property::Access:
        return point.where.table == modbus::Table::HoldingRegister ||
               point.where.table == modbus::Table::Coil;
    case Property::Requires:
        return point.writable;
    default:
        return true;
    }
}

}  // namespace

PointForm::PointForm(PointEditing& editing, QWidget* parent) : QTabWidget(parent), editing_(editing) {
    using enum Property;
    named(this, "pointForm", tr("Properties"));
    setUsesScrollButtons(false);
    addPage(tr("Value"), tr("The value is the register times the scale, plus the offset."),
            {Scale, Offset, Unit, Invalid, Exponent, ExponentCounts});
    addPage(tr("Register"), {}, {Table, Address, Type, Length, Bits, Order, ClearsOnRead});
    namingHint_ = addPage(tr("Naming"), {}, {Name, Label, Group, Help});
    addPage(tr("Choices"), tr("One a line. Each named bit also becomes a point of its own."),
            {Choices, Flags});
    addPage(tr("Writing"), tr("A restore writes the points whose purpose is Setting."),
            {Access, Kind, Min, Max, Requires});
    showRows({});
}

QLabel* PointForm::addPage(const QString& title, const QString& hint,
                           std::initializer_list<Property> properties) {
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    for (const Property property : properties) {
        QWidget* field =
            named(makeField(property), "property." + qs(propertyKey(property)), EditorText::title(property));
        fields_[property] = {field, {}};
        form->addRow(EditorText::title(property), field);
    }
    QLabel* label = makeHint(hint);
    form->addRow(label);
    addTab(page, title);
    return label;
}

QWidget* PointForm::makeField(Property property) {
    if (const auto options = EditorText::options(property); !options.empty()) {
        auto* list = new QComboBox;
        for (const EditorText::Option& option : options) {
            list->addItem(option.title, option.value);
        }
        list->setMaxVisibleItems(list->count());
        connect(list, &QComboBox::currentIndexChanged, this, [this, property] { commit(property); });
        return list;
    }
    if (property == Property::Choices || property == Property::Flags) {
        auto* lines = new QPlainTextEdit;
        lines->setTabChangesFocus(true);
        lines->installEventFilter(this);
        return lines;
    }
    auto* line = new QLineEdit;
    connect(line, &QLineEdit::editingFinished, this, [this, property] { commit(property); });
    return line;
}

bool PointForm::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusOut && isVisible()) {
        for (const auto& [property, field] : fields_) {
            if (field.widget == watched) {
                commit(property);
            }
        }
    }
    return QTabWidget::eventFilter(watched, event);
}

bool PointForm::applies(Property property) const {
    const bool isForOne = property == Property::Name || property == Property::Address;
    return !rows_.empty() && (!isForOne || rows_.size() == 1) &&
           std::ranges::all_of(rows_, [&](std::size_t index) {
               const DraftRow& row = editing_.draft().rows()[index];
               // What a point has can always be taken away again.
               const bool isOptional = property == Property::Choices || property == Property::Flags ||
                                       property == Property::Requires;
               return appliesTo(row, property) || (isOptional && !propertyText(*row.point, property).empty());
           });
}

void PointForm::showRows(std::vector<std::size_t> rows) {
    rows_ = std::move(rows);
    for (auto& [property, field] : fields_) {
        showField(property, field);
    }
    const Point* one = rows_.size() == 1 ? editing_.draft().rows()[rows_.front()].point.get() : nullptr;
    namingHint_->setText(tr("A renamed point keeps its pens, history, alarms and backups.") +
                         (one != nullptr && !one->alias.empty()
                              ? " " + tr("Files and scripts go on calling it “%1”.").arg(qs(one->name))
                              : QString()));
    // Only now, since a field that loses the focus is committed.
    for (auto& [property, field] : fields_) {
        field.widget->setEnabled(applies(property));
    }
}

void PointForm::startEditing(Property property) {
    QWidget* field = fields_.at(property).widget;
    setCurrentWidget(field->parentWidget());
    field->setFocus(Qt::ShortcutFocusReason);
}

void PointForm::showField(Property property, Field& field) {
    const auto textOf = [&](std::size_t row) {
        return propertyText(*editing_.draft().rows()[row].point, property, EditorText::side());
    };
    const std::string first = rows_.empty() ? std::string() : textOf(rows_.front());
    const bool agree = std::ranges::all_of(rows_, [&](std::size_t row) { return textOf(row) == first; });
    const QString placeholder = agree ? EditorText::example(property) : tr("(differs)");
    field.shown =
        agree && !rows_.empty()
            ? qs(propertyText(editing_.withShownNames(*editing_.draft().rows()[rows_.front()].point),
                              property, EditorText::side()))
            : QString();
    if (auto* list = qobject_cast<QComboBox*>(field.widget)) {
        const QSignalBlocker quiet(list);
        list->setPlaceholderText(placeholder);
        list->setCurrentIndex(agree && !rows_.empty() ? list->findData(field.shown) : -1);
    } else {
        field.widget->setProperty("placeholderText", placeholder);
        if (textInField(field.widget) != field.shown) {
            field.widget->setProperty(field.widget->inherits("QLineEdit") ? "text" : "plainText",
                                      field.shown);
        }
    }
    field.shown = textInField(field.widget);
}

bool PointForm::commit(Property property) {
    Field& field = fields_.at(property);
    const QString typed = textInField(field.widget);
    if (typed == field.shown || rows_.empty()) {
        return true;
    }
    // The dialog that waits for a long edit takes the focus, which would commit the field again.
    if (isBusy()) {
        return false;
    }
    const QScopedValueRollback committing(isCommitting_, true);
    const auto tookEffect = std::make_shared<bool>(false);
    waiting_ = changePoints(
        this, editing_, rows_.size(),
        [rows = rows_, property, text = typed.toStdString(), side = EditorText::side()](PointDraft& draft) {
            return draft.set(rows, property, text, side);
        },
        [this, property, &field, tookEffect](const Status& done) {
            *tookEffect = done.has_value();
            // Refused text stays to be corrected, but a list must show what holds.
            if (done || field.widget->inherits("QComboBox")) {
                showField(property, field);
            }
            emit edited(done ? std::nullopt : std::optional(done.error()));
        });
    if (waiting_) {
        connect(waiting_, &QDialog::rejected, this, [this, property, &field] { showField(property, field); });
    }
    return *tookEffect;
}

bool PointForm::commitAll() {
    return std::ranges::all_of(allProperties(), [this](Property property) { return commit(property); });
}

}  // namespace panelside::editor
