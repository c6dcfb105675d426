#include <QtGlobal>

#include "core/devices/dam/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences damSentences() {
    static constexpr Sentence table[] = {
        {errc::kNotAMask,
         QT_TRANSLATE_NOOP("Errors", "{value} is no subnet mask. A usual one is 255.255.255.0.")},
        {errc::kNotAHostAddress,
         QT_TRANSLATE_NOOP("Errors", "{point} cannot be {value}: no device can have that address.")},
        {errc::kEdgeOfSubnet,
         QT_TRANSLATE_NOOP(
             "Errors", "With the mask {mask}, {ip} is the subnet's own address or its broadcast address.")},
        {errc::kNetworkImplausible,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The module's network settings read as address {ip} and mask {mask}, so its file is not laid out as the manual says. Nothing is written to it; use the vendor's tool.")},
        {errc::kFileProtected,
         QT_TRANSLATE_NOOP(
             "Errors",
             "File 0 and the MAC address are never written, and other files only in one piece from record 0.")},
        {errc::kWatchdogBits,
         QT_TRANSLATE_NOOP(
             "Errors", "When the watchdog is switched on or off, bits 1 and 2 of register 512 must be 0.")},
        {errc::kAppliesAfterRestart,
         QT_TRANSLATE_NOOP(
             "Errors",
             "New network settings may apply only after the module restarts. They are verified at the old address; afterwards, give the device its new address in Panelside.")},
        {errc::kIpUnchecked,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Panelside does not check that {ip} is free. Make sure that no other device has it, or writes may reach the wrong one.")},
        {errc::kGatewayOutside,
         QT_TRANSLATE_NOOP("Errors",
                           "The gateway {gateway} is outside the subnet of {ip} with the mask {mask}.")},
        {errc::kWatchdogUnfed,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Panelside is not feeding this watchdog. Unless another program does, the outputs go to their safe values after the time-out.")},
        {errc::kFedWhileConnected,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Panelside feeds this watchdog only while it is connected. After that, the outputs go to their safe values unless another program feeds it.")},
    };
    return table;
}

}  // namespace panelside
