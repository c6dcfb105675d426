#include <QtGlobal>

#include "core/scan/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences identitySentences() {
    static constexpr Sentence table[] = {
        {errc::kLooksLikeOther,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This device does not answer like the type “{type}”. {cause} It looks like “{like}”. Check its type, unit and link.")},
        {errc::kLooksUnknown,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This device does not answer like the type “{type}”. {cause} It looks like no other known type. Check its type, unit and link.")},
        {errc::kOddValue, QT_TRANSLATE_NOOP("Errors", "{point} reads {value}, which does not fit.")},
        {errc::kPointLacking, QT_TRANSLATE_NOOP("Errors", "It gives no valid {point}.")},
        {errc::kNotConnected, QT_TRANSLATE_NOOP("Errors", "The link is not open at the moment.")},
        {errc::kTypeUnconfirmed,
         QT_TRANSLATE_NOOP("Errors", "{cause} If the type is right, confirm that on the device's page.")},
        {errc::kUnitListedTwice,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{name}” has unit {unit} on this link too, so both names reach the same device. Correct or remove one of them.")},
        {errc::kUnitAnswersTwice,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Unit {unit} answers {percent} % of the requests twice. Two devices may share this unit, and a write would reach both. Else a second master is asking it.")},
        {errc::kUnitCollides,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{percent} % of the replies from unit {unit} are damaged. Two devices may share this unit, and a write would reach both. Else check its baud rate, parity and cable.")},
    };
    return table;
}

}  // namespace panelside
