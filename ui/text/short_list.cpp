#include "ui/text/short_list.h"

namespace panelside {

QString ShortList::of(const QStringList& items, qsizetype most, const QString& separator) {
    return andMore(items.mid(0, most).join(separator), items.size() - most);
}

QString ShortList::andMore(const QString& shown, qsizetype more) {
    return more > 0 ? tr("%1 and %2 more").arg(shown, QString::number(more)) : shown;
}

}  // namespace panelside
