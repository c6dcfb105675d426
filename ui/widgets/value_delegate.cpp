#include "ui/widgets/value_delegate.h"

#include <QComboBox>
#include <QLineEdit>

#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/text/display.h"
#include "ui/text/shown_unit.h"

namespace panelside {

ValueDelegate::ValueDelegate(LiveDevice& device, QObject* parent)
    : QStyledItemDelegate(parent), device_(device) {}

QWidget* ValueDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                     const QModelIndex& index) const {
    const auto point = index.data(kPointRole).value<PointPtr>();
    if (!point) {
        return QStyledItemDelegate::createEditor(parent, option, index);
    }
    if (point->choices.empty() && point->type != ValueType::Bit) {
        auto* line = new QLineEdit(parent);
        line->setAlignment(Qt::AlignRight);
        line->setAccessibleName(Display::title(*point));
        return line;
    }
    auto* list = new QComboBox(parent);
    list->setAccessibleName(Display::title(*point));
    for (const Choice& choice : point->choices) {
        list->addItem(localized(choice.label), qs(choice.key));
    }
    if (point->choices.empty()) {
        list->addItem(Display::value(*point, false), "off");
        list->addItem(Display::value(*point, true), "on");
    }
    // Picking from the list is the whole edit.
    auto* self = const_cast<ValueDelegate*>(this);
    connect(list, &QComboBox::textActivated, self, [self, list] { emit self->commitData(list); });
    return list;
}

void ValueDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (editor->property("shown").isValid()) {
        return;
    }
    const QString text = index.data(Qt::EditRole).toString();
    editor->setProperty("shown", text);
    editor->setProperty("first", text);
    if (auto* list = qobject_cast<QComboBox*>(editor); list != nullptr && index.data(kPointRole).isValid()) {
        list->setCurrentIndex(list->findText(text));
    } else {
        QStyledItemDelegate::setEditorData(editor, index);
    }
}

void ValueDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    const auto point = index.data(kPointRole).value<PointPtr>();
    if (!point) {
        QStyledItemDelegate::setModelData(editor, model, index);
        return;
    }
    const auto* list = qobject_cast<QComboBox*>(editor);
    const auto* line = qobject_cast<QLineEdit*>(editor);
    const QString shown = list != nullptr ? list->currentText() : line->text();
    // An editor that was only opened must not stage the value that the point had at that time.
    if (shown == editor->property("shown").toString()) {
        return;
    }
    editor->setProperty("shown", shown);
    const auto typed = list != nullptr ? Result<QString>(list->currentData().toString())
                                       : withShownUnit(*point, shown, editor->property("first").toString());
    const auto raw = typed.and_then(
        [&](const QString& text) { return device_.catalog().check(*point, text.toStdString()); });
    emit checked(raw ? std::nullopt : std::optional(raw.error()));
    if (raw) {
        model->setData(index, *typed, Qt::EditRole);
    }
}

}  // namespace panelside
