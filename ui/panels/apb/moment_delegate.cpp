#include "ui/panels/apb/moment_delegate.h"

#include "ui/models/apb/switch_model.h"
#include "ui/widgets/moment_edit.h"

namespace panelside::apb {
namespace {

/// January of a leap year has room for every day that a group can name.
constexpr int kRoomyYear = 2000;

Mode modeAt(const QModelIndex& index) {
    return static_cast<Mode>(index.data(SwitchModel::kModeRole).toInt());
}

/// Year, month and day as the PLC holds them, which need not make a date.
std::array<int, 3> heldDate(const QModelIndex& index) {
    const QString text = index.data(Qt::EditRole).toString();
    return {text.left(4).toInt(), text.mid(5, 2).toInt(), text.mid(8).toInt()};
}

}  // namespace

QWidget* MomentDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                      const QModelIndex& index) const {
    auto* editor = new MomentEdit(parent);
    editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    // This computer's daylight saving has no say in the PLC's times.
    editor->setTimeSpec(Qt::UTC);
    bool holdsValue = true;
    if (index.column() == SwitchModel::TimeColumn) {
        editor->setTime(QTime::fromString(index.data(Qt::EditRole).toString(), Qt::ISODate));
        editor->setDisplayFormat("HH:mm:ss");
        editor->setWrapping(true);
    } else {
        const Mode mode = modeAt(index);
        const auto [year, month, day] = heldDate(index);
        const QDate date(mode == Mode::Fixed ? year : kRoomyYear, mode == Mode::Monthly ? 1 : month, day);
        holdsValue = date.isValid();
        editor->setDisplayFormat(mode == Mode::Fixed ? "yyyy-MM-dd" : mode == Mode::Yearly ? "MM-dd" : "dd");
        editor->setDateRange(QDate(2000, 1, 1), QDate(2099, 12, 31));
        editor->setDate(holdsValue            ? date
                        : mode == Mode::Fixed ? QDate::currentDate()
                                              : QDate(kRoomyYear, 1, 1));
        if (mode == Mode::Fixed) {
            editor->offerCalendar();
        }
    }
    editor->setProperty("shown", holdsValue ? editor->text() : QString());
    return editor;
}

void MomentDelegate::setModelData(QWidget* editor, QAbstractItemModel* model,
                                  const QModelIndex& index) const {
    auto* moment = qobject_cast<QDateTimeEdit*>(editor);
    moment->interpretText();
    if (moment->text() == moment->property("shown").toString()) {
        return;
    }
    if (index.column() == SwitchModel::TimeColumn) {
        model->setData(index, moment->time().toString(Qt::ISODate));
        return;
    }
    // What the mode ignores stays as it is, wherever that still makes a date.
    const QDate typed = moment->date();
    const auto [year, month, day] = heldDate(index);
    const QDate kept(year, modeAt(index) == Mode::Monthly ? month : typed.month(), typed.day());
    model->setData(index,
                   (modeAt(index) != Mode::Fixed && kept.isValid() ? kept : typed).toString(Qt::ISODate));
}

}  // namespace panelside::apb
