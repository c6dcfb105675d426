#pragma once

#include <QObject>

#include "core/base/error.h"

namespace panelside {

class Plant;

/// A part of the plant: the way into its read-only mode, and the way out, which may ask for a PIN.
/// The PIN guards against accidents. Whoever can start the program can do without it.
class OperatorMode : public QObject {
    Q_OBJECT

public:
    explicit OperatorMode(Plant& plant);

    bool hasPin() const { return !pinInForce().isEmpty(); }
    /// 4 to 8 digits, kept in the project. An empty one removes it.
    Status setPin(const QString& typed);
    Status checkPin(const QString& typed) const;
    void enter();
    Status leave(const QString& typedPin);

private:
    QByteArray pinInForce() const;

    Plant& plant_;
    /// So that opening a project without a PIN is no way out.
    QByteArray earlierPin_;
};

}  // namespace panelside
