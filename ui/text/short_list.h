#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace panelside {

class ShortList {
    Q_DECLARE_TR_FUNCTIONS(ShortList)

public:
    /// "SV, P1 and 3 more", if `most` is 2.
    static QString of(const QStringList& items, qsizetype most, const QString& separator = ", ");
    /// `shown` alone if there are no more.
    static QString andMore(const QString& shown, qsizetype more);
};

}  // namespace panelside
