#include <QtGlobal>

#include "core/links/errors.h"
#include "core/project/errors.h"
#include "core/scan/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences scanSentences() {
    static constexpr Sentence table[] = {
        {errc::kBadUnitList,
         QT_TRANSLATE_NOOP("Errors",
                           "“{value}” is no list of units. Write them as 1-32, 247, each from 0 to 255.")},
        {errc::kBadHostRange,
         QT_TRANSLATE_NOOP("Errors",
                           "“{value}” is no address range. Write it as 192.168.1.10-50 or 192.168.1.0/24.")},
        {errc::kTooManyHosts, QT_TRANSLATE_NOOP("Errors", "One search covers at most {limit} addresses.")},
        {errc::kOtherLineSettings,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The project uses {link} with other settings, and all devices on one line must share them. Change the device's settings, or the link's.")},
        {errc::kGarbledAnswer,
         QT_TRANSLATE_NOOP("Errors", "Something answered unit {unit} on {link}, but not validly. {cause}")},
        {errc::kDisconnected,
         QT_TRANSLATE_NOOP("Errors",
                           "{link} is disconnected: nothing is read, recorded or watched for alarms.")},
        {errc::kEndpointTaken,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{link} is already the link of {name}. Give that link another port or address first.")},
        {errc::kNoFreeUnit,
         QT_TRANSLATE_NOOP("Errors", "The link already has a device at each of these units.")},
    };
    return table;
}

}  // namespace panelside
