#pragma once

#include <QComboBox>

#include "core/base/error.h"

namespace panelside {

/// Chooses a time zone, by its name or by a city in either language.
class ZoneBox : public QComboBox {
    Q_OBJECT

public:
    explicit ZoneBox(QWidget* parent = nullptr);

    /// An IANA name, or empty for none.
    void setZone(const std::string& name);
    /// The IANA name of what stands in the field, unless that fits no zone or several. Empty for an empty
    /// field.
    Result<std::string> zone() const;

signals:
    void zoneChosen();
    /// The user has left a text that zone() does not take.
    void refused(const panelside::Error& error);

private:
    void fill();
    void finishTyping();
};

}  // namespace panelside
