#include <QCoreApplication>

#include "core/changes/broadcast.h"
#include "core/modbus/errors.h"
#include "core/modbus/mismatch.h"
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
        {errc::kOtherTransaction,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came from unit {unit}, but with transaction number {got} instead of {expected} ({received}). If the device never returns the number, turn on “Ignore transaction numbers” (ignore-transaction-id=on).")},
        {errc::kOtherUnit,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came, but from unit {got} instead of {unit} ({received}). Check the unit number, and that no other master is on the line.")},
        {errc::kOtherFunction,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came from unit {unit}, but with function {got} instead of {expected} ({received}). Check the device type, and that no other master is on the line.")},
        {errc::kOtherSize,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came from unit {unit}, but its data length is {got} instead of {expected} ({received}). Check the device type, and that no other master is on the line.")},
        {errc::kDoubleSize,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came from unit {unit}, but with {got} bytes of data instead of {expected} ({received}). If each of its addresses holds 32 bits, turn on “32-bit values take one address” (four-byte-addresses=on).")},
        {errc::kOtherContent,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came from unit {unit}, but it reads {received}, and should begin with {expected}. The device may have used another address or value.")},
        {errc::kOtherFraming,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A reply came, but in {got} framing instead of {expected} ({received}). Set the link's framing to {got}.")},
        {errc::kReplyCutOff,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The reply from unit {unit} broke off after {got} of {expected} bytes ({received}). Check the wiring, and that the device can send as many items as were asked for.")},
        {errc::kBadChecksum,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The reply from unit {unit} failed its checksum ({received}). Check parity and termination, and that no two devices share the unit number.")},
        {errc::kNoModbusFrame,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Bytes came when unit {unit} was asked, but they are no Modbus frame ({received}). Check the port, the framing and, on a serial line, baud rate and parity.")},
        {errc::kOnlyLateReply,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit {unit} was asked, but only a reply to an earlier request came ({received}). Lengthen the time-out.")},
        {errc::kOnlyEcho,
         QT_TRANSLATE_NOOP(
             "Errors",
             "No reply from unit {unit}: only the request itself came back ({received}), as it does from an adapter that hears itself. Check the device's power and wiring, the unit number, baud rate and parity.")},
        {errc::kClosedAtOnce, QT_TRANSLATE_NOOP("Errors", "{link} accepted the connection, but closed it at the first request. It may need a “Pause after connecting” (connect-delay={delay}), expect another framing, or have no connection to spare.")},
    };
    return table;
}

}  // namespace panelside
