#include <QCoreApplication>

#include "core/modbus/mismatch.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences mismatchSentences() {
    static constexpr Sentence table[] = {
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
        {errc::kClosedAtOnce,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{link} accepted the connection, but closed it at the first request. It may need a “Pause after connecting” (connect-delay={delay}), expect another framing, or have no connection to spare.")},
    };
    return table;
}

}  // namespace panelside
