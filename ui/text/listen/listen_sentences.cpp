#include <QtGlobal>

#include "core/listen/errors.h"
#include "core/modbus/link_errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences listenSentences() {
    static constexpr Sentence table[] = {
        {errc::kRtuNeedsEightBits,
         QT_TRANSLATE_NOOP(
             "Errors",
             "RTU needs 8 data bits, and {format} has 7. A device with 7 data bits most likely speaks ASCII: choose that framing.")},
        {errc::kNothingToOverhear,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Listening needs a serial port, or a transparent serial server over TCP, with RTU or ASCII framing.")},
        {errc::kUnusableLink, QT_TRANSLATE_NOOP("Errors", "The settings of {link} cannot work.")},
        {errc::kAdapterNotFollowed,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{port} has an adapter with the same number, {adapter}, but it may be another one on another line. If it is the right one, choose that port.")},
        {errc::kListenOnly,
         QT_TRANSLATE_NOOP("Errors",
                           "{link} is set to listen only, so nothing can be asked or written there.")},
        {errc::kLineHasMaster,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Another master, such as an HMI or a PLC, is using the line at {link}. A second one would disturb it.")},
        {errc::kLineNotQuiet,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Bytes are arriving at {link} unasked. Another master may be using the line at another baud rate, or the line is noisy.")},
        {errc::kNothingHeard,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Nothing is heard at {link}. Check the wiring, and that the other master is running.")},
        {errc::kOnlyNoise,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Bytes are heard at {link}, but no requests. The baud rate, parity or framing may differ, or A and B are swapped.")},
        {errc::kNoSettingsFit,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Bytes are heard at {link}, but they are no Modbus frames at any of the settings tried. Try swapping A and B.")},
        {errc::kUnitNotPolled,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The other master does not poll unit {unit}. The bus monitor shows the units that it does.")},
        {errc::kUnitNotAnswering,
         QT_TRANSLATE_NOOP("Errors", "Unit {unit} did not answer the other master.")},
        {errc::kNotPolled, QT_TRANSLATE_NOOP("Errors", "Nobody polls this")},
        {errc::kUnclearValue,
         QT_TRANSLATE_NOOP("Errors", "Polled, but listening alone cannot tell its value")},
    };
    return table;
}

}  // namespace panelside
