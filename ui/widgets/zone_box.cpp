#include "ui/widgets/zone_box.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QLineEdit>
#include <QRegularExpression>

#include "ui/session/clocks/places.h"
#include "ui/session/clocks/zones.h"
#include "ui/text/language.h"

namespace panelside {
namespace {

/// A row's words in both languages.
constexpr int kZoneWordsRole = Qt::UserRole + 1;

class ZoneCompleter : public QCompleter {
public:
    using QCompleter::QCompleter;
    QString pathFromIndex(const QModelIndex& index) const override { return index.data().toString(); }
};

}  // namespace

ZoneBox::ZoneBox(QWidget* parent) : QComboBox(parent) {
    setEditable(true);
    setInsertPolicy(NoInsert);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(26);
    auto* search = new ZoneCompleter(model(), this);
    search->setCompletionRole(kZoneWordsRole);
    search->setCaseSensitivity(Qt::CaseInsensitive);
    search->setFilterMode(Qt::MatchContains);
    setCompleter(search);
    connect(this, &QComboBox::activated, this, &ZoneBox::zoneChosen);
    // After the completer has put its choice into the field.
    connect(lineEdit(), &QLineEdit::editingFinished, this, &ZoneBox::finishTyping, Qt::QueuedConnection);
}

void ZoneBox::fill() {
    const auto add = [this](const QString& title, const QString& zone, const QString& words) {
        addItem(title, zone);
        setItemData(count() - 1, words, kZoneWordsRole);
    };
    const QList<QByteArray> known = QTimeZone::availableTimeZoneIds();
    const bool isChinese = currentLanguage() == Language::Chinese;
    QStringList listed;
    for (const ZonePlaces& places : zonePlaces()) {
        for (qsizetype i = 0; i < places.english.size() && known.contains(places.zone.toUtf8()); ++i) {
            add(QString("%1 · %2").arg(isChinese ? places.chinese[i] : places.english[i], places.zone),
                places.zone, QStringList{places.english[i], places.chinese[i], places.zone}.join('\n'));
        }
        listed += places.zone;
    }
    for (const QByteArray& id : known) {
        if (const QString zone = QString::fromUtf8(id); !listed.contains(zone)) {
            add(zone, zone, QStringList{zone.section('/', -1).replace('_', ' '), zone}.join('\n'));
        }
    }
}

void ZoneBox::setZone(const std::string& name) {
    if (count() == 0) {
        fill();
    }
    // The city that was picked stays, though the zone has others.
    const int row = currentData() == qs(name) ? currentIndex() : findData(qs(name));
    setCurrentIndex(row);
    setEditText(row < 0 ? qs(name) : itemText(row));
    lineEdit()->setCursorPosition(0);
}

Result<std::string> ZoneBox::zone() const {
    if (const int row = findText(currentText()); row >= 0) {
        return itemData(row).toString().toStdString();
    }
    // 北京市 and 北京时间 are 北京.
    static const QRegularExpression ending("(?<=..)(市|时间)$");
    const QString typed = currentText().simplified().remove(ending);
    if (typed.isEmpty()) {
        return std::string();
    }
    const auto named =
        findZone(typed.toStdString()).map([](const QTimeZone& found) { return found.id().toStdString(); });
    QSet<QString> fitting;
    for (int row = 0; row < count() && !named; ++row) {
        if (itemData(row, kZoneWordsRole).toString().contains(typed, Qt::CaseInsensitive)) {
            fitting += itemData(row).toString();
        }
    }
    return fitting.size() == 1 ? Result<std::string>(fitting.begin()->toStdString()) : named;
}

void ZoneBox::finishTyping() {
    if (currentText() == itemText(currentIndex()) || completer()->popup()->isVisible()) {
        return;
    }
    if (const auto typed = zone(); typed) {
        setZone(*typed);
        emit zoneChosen();
    } else {
        emit refused(typed.error());
    }
}

}  // namespace panelside
