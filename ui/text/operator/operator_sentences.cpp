#include <QCoreApplication>

#include "ui/text/operator/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences operatorSentences() {
    static constexpr Sentence table[] = {
        {errc::kBadPin, QT_TRANSLATE_NOOP("Errors", "A PIN has 4 to 8 digits.")},
        {errc::kWrongPin, QT_TRANSLATE_NOOP("Errors", "That is not the PIN.")},
        {errc::kNoSound,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The alarm sound could not be played, so alarms are only shown. Check this computer's sound output.")},
    };
    return table;
}

}  // namespace panelside
