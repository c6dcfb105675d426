#include <QtGlobal>

#include "core/diagnose/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences diagnoseSentences() {
    static constexpr Sentence table[] = {
        {errc::kNothingWorked,
         QT_TRANSLATE_NOOP(
             "Errors", "The device answered none of the {count} ways tried. With its own settings: {cause}")},
        {errc::kNeverSteady,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The device answered now and then, but steadily in none of the {count} ways tried. Check the wiring and the termination. With its own settings: {cause}")},
        {errc::kNothingToDiagnose,
         QT_TRANSLATE_NOOP("Errors", "A simulated device has no line to diagnose.")},
        {errc::kMayBeAnotherDevice,
         QT_TRANSLATE_NOOP("Errors", "Make sure that unit {unit} is this device and not a neighbour.")},
        {errc::kIsAnotherType,
         QT_TRANSLATE_NOOP("Errors", "Unit {unit} does not answer like a device of this type.")},
        {errc::kChangesSharedLine,
         QT_TRANSLATE_NOOP(
             "Errors",
             "This changes the link for {names} too. If those answer now, set this device to the link's settings instead.")},
    };
    return table;
}

}  // namespace panelside
