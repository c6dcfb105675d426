#pragma once

#include <QStringList>

namespace panelside {

/// Well-known cities of a time zone, the best known first.
struct ZonePlaces {
    QString zone;
    QStringList english;
    QStringList chinese;
};

/// For the zones where most plants stand. Any other is found by the city in its own name.
const std::vector<ZonePlaces>& zonePlaces();

}  // namespace panelside
