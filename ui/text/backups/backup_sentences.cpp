#include <QtGlobal>

#include "core/backups/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences backupSentences() {
    static constexpr Sentence table[] = {
        {errc::kNothingToBackUp,
         QT_TRANSLATE_NOOP("Errors", "{device} has no settings that are known. Name the points to back up.")},
        {errc::kNoDevices, QT_TRANSLATE_NOOP("Errors", "The project has no devices.")},
        {errc::kWouldOverwrite,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{file} is a project, a profile or a newer backup, and is left as it is. Choose another name.")},
        {errc::kBackupAltered,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The backup of {device} was edited or damaged after it was made: its checksum does not match.")},
        {errc::kValueAgainstRaw,
         QT_TRANSLATE_NOOP("Errors", "The value of {point} disagrees with its raw registers.")},
        {errc::kBackupIncomplete, QT_TRANSLATE_NOOP("Errors", "Not everything could be read from {device}.")},
        {errc::kOtherDeviceType,
         QT_TRANSLATE_NOOP(
             "Errors",
             "These are different kinds of device: the source is of type {saved}, and the target of type {target}.")},
        {errc::kOtherRegisterList,
         QT_TRANSLATE_NOOP(
             "Errors", "These are different kinds of device: their register lists do not agree on {point}.")},
        {errc::kWhichSavedDevice,
         QT_TRANSLATE_NOOP("Errors",
                           "The backup has no device called {device}. Choose one of these: {known}.")},
        {errc::kOtherIdentity,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Another unit or version: {point} is {saved} in the source and {found} in the target.")},
        {errc::kMomentaryValue,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{device} may have been running a program when it was read, so its {point} is a momentary value. It is restored only on request.")},
        {errc::kNoFolderForOldValues,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The folder {folder} could not be made. If the project is in a read-only place, save it in another folder.")},
        {errc::kTargetIsDriven,
         QT_TRANSLATE_NOOP(
             "Errors",
             "A program may be moving {point} on {device}. A value restored to it lasts only once the program is stopped.")},
        {errc::kCopyUnconfirmed,
         QT_TRANSLATE_NOOP(
             "Errors",
             "“{question}” is unanswered for the source or the target, so {point} and its like may mean something else once copied. {help}")},
        {errc::kScaledOtherwise,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Registers are compared and copied, not values: some points differ in scale or type ({count}, such as {point}).")},
        {errc::kNotInBackup, QT_TRANSLATE_NOOP("Errors", "The backup holds no value for {point}.")},
        {errc::kNeverRestored,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} is never restored: it is a measurement, live state, an output, an action or a clock.")},
        {errc::kNotOnTarget,
         QT_TRANSLATE_NOOP("Errors", "{point} cannot be restored, since the target does not give it.")},
        {errc::kOtherLayout,
         QT_TRANSLATE_NOOP("Errors", "{point} cannot be restored, since the target defines it differently.")},
        {errc::kWrongAssumption,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} cannot be restored: the backup assumed {setting} = {assumed}, but the answer is {answer}, so it was read from the wrong address.")},
        {errc::kMeaningChanges,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} was {saved} in the source, but the same registers will read {value} on this device.")},
        {errc::kOldValuesNotSaved,
         QT_TRANSLATE_NOOP("Errors",
                           "Nothing was written, because the present values could not be saved first.")},
    };
    return table;
}

}  // namespace panelside
