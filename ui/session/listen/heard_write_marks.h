#pragma once

#include <QObject>

namespace panelside {

class Plant;

/// A part of the plant that marks on the trends what another master is heard to write.
class HeardWriteMarks : public QObject {
    Q_OBJECT

public:
    explicit HeardWriteMarks(Plant& plant);
};

}  // namespace panelside
