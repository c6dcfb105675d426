#include <QtGlobal>

#include "core/fleet/errors.h"
#include "core/recipes/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences fleetSentences() {
    static constexpr Sentence table[] = {
        {errc::kOwnToOneDevice,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} identifies a device or says how it is reached, so it is set on one device at a time.")},
        {errc::kNamedLikeLinkSetting,
         QT_TRANSLATE_NOOP(
             "Errors",
             "By its name, {point} may identify a device or say how it is reached, so it is set on one device at a time.")},
        {errc::kNoSetting,
         QT_TRANSLATE_NOOP("Errors", "{point} is live state, an output or a clock, which is never copied.")},
        {errc::kSharedOnlyByName,
         QT_TRANSLATE_NOOP("Errors",
                           "{point} may be right for this device alone. To copy it, select its own cell.")},
        {errc::kSourceUnread, QT_TRANSLATE_NOOP("Errors", "The source gave no value for {point}.")},
        {errc::kSourceUnconfirmed,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The source's {point} rests on a question that the manual leaves open. Answer it for that device first.")},
        {errc::kSourceMomentary,
         QT_TRANSLATE_NOOP("Errors",
                           "A program may be moving the source's {point}, so its value is a momentary one.")},
        {errc::kMeansOtherwise,
         QT_TRANSLATE_NOOP("Errors",
                           "On {device}, {point} has another unit or belongs to another type of block.")},
        {errc::kTargetUnconfirmed,
         QT_TRANSLATE_NOOP(
             "Errors",
             "On {device}, {point} rests on a question that the manual leaves open. Answer it for that device, and copy again.")},
        {errc::kDeviceNotInBackup, QT_TRANSLATE_NOOP("Errors", "{device} is not in the backup.")},
        {errc::kDeviceNotInProject,
         QT_TRANSLATE_NOOP("Errors", "{device} is in the backup, but not in the project.")},
        {errc::kRecipeUnnamed, QT_TRANSLATE_NOOP("Errors", "Give the recipe a name.")},
        {errc::kRecipeEmpty, QT_TRANSLATE_NOOP("Errors", "A recipe needs at least one value, or a program.")},
        {errc::kRecipeNameTaken, QT_TRANSLATE_NOOP("Errors", "There is a recipe called {recipe} already.")},
        {errc::kNoSuchRecipe,
         QT_TRANSLATE_NOOP("Errors", "The project has no recipe called {recipe}. It has: {known}.")},
        {errc::kRecipeForOtherKind,
         QT_TRANSLATE_NOOP("Errors", "The recipe {recipe} is for another type of device than {device}.")},
        {errc::kProgramNotTaken, QT_TRANSLATE_NOOP("Errors", "The program was not taken.")},
    };
    return table;
}

}  // namespace panelside
