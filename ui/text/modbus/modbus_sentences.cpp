#include <QCoreApplication>

#include "core/changes/broadcast.h"
#include "core/modbus/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences modbusSentences() {
    static constexpr Sentence table[] = {
        {errc::kPortMissing,
         QT_TRANSLATE_NOOP("Errors",
                           "The port {link} does not exist. Plug in the adapter, or choose another port.")},
        {errc::kPortInUse,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The port {link} is in use. Close the program that has it open, such as the vendor's tool, a terminal or another Panelside.")},
        {errc::kPortDenied,
         QT_TRANSLATE_NOOP(
             "Errors",
             "No permission to open the port {link}. On Linux, join its group (sudo usermod -aG dialout $USER) and log in again.")},
        {errc::kOtherAdapter,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The port {link} now belongs to another adapter, which may be on another line. Plug in adapter {adapter}, or choose the port anew.")},
        {errc::kCannotConnect,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Cannot connect to {link} ({detail}). Check the address or port, the cable and the device's power.")},
        {errc::kCannotListen,
         QT_TRANSLATE_NOOP("Errors", "Cannot listen on {link} ({detail}). Choose another address or port.")},
        {errc::kLinkLost,
         QT_TRANSLATE_NOOP("Errors",
                           "The connection to {link} was lost. Check the cable and the device's power.")},
        {errc::kTimeout,
         QT_TRANSLATE_NOOP(
             "Errors",
             "No reply from unit {unit} within the time-out of {timeout} ms. Check its power and wiring, the unit number and, on a serial line, baud rate and parity.")},
        {errc::kBadFrame,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The reply from unit {unit} was cut off or failed its checksum. Check baud rate, parity and termination, and that no two devices share the unit number.")},
        {errc::kBadReply,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The reply from unit {unit} does not match the request. Check the device type, and that no other master is on the line.")},
        {errc::kUnsureReply,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply from unit {unit} was not used, since it may answer an earlier request. If this recurs, lengthen the time-out.")},
        {errc::kLateReply,
         QT_TRANSLATE_NOOP("Errors", "A reply from unit {unit} that may answer an earlier request.")},
        {errc::kStrayFrame, QT_TRANSLATE_NOOP("Errors", "A frame from unit {unit} that nobody asked for.")},
        {errc::kStrayBytes, QT_TRANSLATE_NOOP("Errors", "Bytes that are no valid frame.")},
        {errc::kException, QT_TRANSLATE_NOOP("Errors", "Unit {unit} answered with exception {exception}.")},
        {errc::kBadQuantity,
         QT_TRANSLATE_NOOP("Errors", "One request takes 1 to {limit} items, not {count}.")},
        {errc::kPastLastAddress,
         QT_TRANSLATE_NOOP("Errors",
                           "{count} items from address {address} do not fit into the addresses 0 to 65535.")},
        {errc::kBadPdu,
         QT_TRANSLATE_NOOP(
             "Errors", "A request is a function code from 01 to 7F and its data, {limit} bytes at most.")},
        {errc::kBroadcast,
         QT_TRANSLATE_NOOP(
             "Errors",
             "On a serial line, unit 0 is a broadcast: every device would obey and none would answer. Give the device's own unit number.")},
        {errc::kBroadcastOfRead,
         QT_TRANSLATE_NOOP("Errors", "No device answers a broadcast, so a read cannot be broadcast.")},
        {errc::kBroadcastToAll,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A broadcast changes every device on the line, also those that are not listed, and none confirms it.")},
    };
    return table;
}

}  // namespace panelside
