#include <QCoreApplication>

#include "core/monitor/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences monitorSentences() {
    static constexpr Sentence table[] = {
        {errc::kAdviceLineSilent,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Nothing answers on this line. Check the wiring (try swapping A and B), the port, baud rate and parity, and the unit numbers.")},
        {errc::kAdviceServerSilent,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The connection opens, but nothing answers. Check the unit number and the framing: a transparent serial server needs RTU.")},
        {errc::kAdviceGarbled,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Bytes come back, but never a valid frame. Check baud rate, parity and the A and B wires, and that no two devices share a unit number.")},
        {errc::kAdviceWrongFraming,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Bytes come back, but never a valid frame. Check the framing, the TCP port, and a serial server's own baud rate and parity.")},
        {errc::kAdviceEcho,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The adapter hears its own requests. Panelside allows for that; other programs may need the echo switched off.")},
        {errc::kAdviceOtherMaster,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Frames arrive that nobody here asked for. Look for a second master, such as a touch panel, or two devices with one unit number.")},
        {errc::kAdviceDisconnects,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The connection keeps dropping. Check the cable or the USB plug, and whether the device limits the number of clients.")},
        {errc::kAdviceNoisy,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{percent} % of the replies are damaged. Check parity and stop bits, the 120 Ω termination at both ends, shield and ground, and that no two devices share a unit number.")},
        {errc::kAdviceSaturated,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The link is busy {percent} % of the time, so values may come less often than asked. Use longer trend periods or a higher baud rate.")},
        {errc::kAdviceUnitSilent,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit {unit} never answers, while others do. Check its power, its wiring, its unit number, baud rate and parity.")},
        {errc::kAdviceUnitGarbled,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{percent} % of the replies from unit {unit} are damaged, while others are clean. Two devices may share this unit number; else check its parity and its branch of the cable.")},
        {errc::kAdviceSlow,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit {unit} answers close to or after the time-out of {timeout} ms. Try {suggested} ms.")},
        {errc::kAdviceDropouts,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{percent} % of the requests to unit {unit} get no reply in time. Look for a loose contact, or try a longer time-out.")},
        {errc::kAdviceNeedsPause,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit {unit} ignores requests that follow closely on its last reply. It may need a “Pause between requests” (request-gap={suggested}).")},
        {errc::kAdviceGateway,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The gateway answers, but cannot reach unit {unit}. Check the line behind it, its serial settings and the unit number.")},
        {errc::kAdviceBusy,
         QT_TRANSLATE_NOOP(
             "Errors", "Unit {unit} answers {percent} % of the requests with “busy”. Poll it less often.")},
        {errc::kAdviceRefusals,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit {unit} refuses {percent} % of the requests. Check its device type, and whether the register list counts from 0 or from 1.")},
        {errc::kNotHex,
         QT_TRANSLATE_NOOP("Errors", "Give each byte as two hexadecimal digits, such as 03 00 04 00 01.")},
        {errc::kWrongChecksum,
         QT_TRANSLATE_NOOP("Errors", "The checksum is {found}, but these bytes need {expected}.")},
        {errc::kNoFrame,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This is no RTU, ASCII or TCP frame, and no standard PDU. Check that it is complete.")},
    };
    return table;
}

}  // namespace panelside
