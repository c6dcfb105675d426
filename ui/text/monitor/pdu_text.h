#pragma once

#include <QCoreApplication>

#include "core/drivers/catalog.h"

namespace panelside {

/// What a PDU means, in the device's terms where there is a catalog and by address otherwise.
class PduText {
    Q_DECLARE_TR_FUNCTIONS(PduText)

public:
    /// "write SV = 100.0 °C", "read SV (hr 4)"
    static QString request(const Catalog* catalog, const modbus::Pdu& request);
    /// "SV = 100.0 °C". `request` may be empty, if it is not known.
    static QString reply(const Catalog* catalog, const modbus::Pdu& request, const modbus::Pdu& reply);

private:
    static QString target(const Readings& readings, const modbus::Pdu& request);
    static QString content(const Readings& readings, const modbus::Pdu& request, WordView words);
    static QString unpaired(const modbus::Pdu& reply);
};

}  // namespace panelside
