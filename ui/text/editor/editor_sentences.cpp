#include <QtGlobal>

#include "core/editor/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences editorSentences() {
    static constexpr Sentence table[] = {
        {errc::kBuiltInPoints,
         QT_TRANSLATE_NOOP("Errors", "This device's points are those of its manual, and cannot be edited.")},
        {errc::kBadTypeName,
         QT_TRANSLATE_NOOP("Errors",
                           "Give the type a name of up to {limit} characters, with a letter or a digit.")},
        {errc::kTypeExists,
         QT_TRANSLATE_NOOP("Errors",
                           "You have a type of this name, in {file}. Choose another name, or replace it.")},
        {errc::kComputedPoint,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} is one of a row of points that follow a setting. Change it in the type's file.")},
        {errc::kBadProperty,
         QT_TRANSLATE_NOOP("Errors", "{property}: “{value}” cannot be used for {point}.")},
        {errc::kPropertyClash,
         QT_TRANSLATE_NOOP("Errors",
                           "That does not go with “{property}” of {point}. Change or empty that first.")},
        {errc::kPointNameTaken, QT_TRANSLATE_NOOP("Errors", "There already is a point named “{point}”.")},
        {errc::kFormerName,
         QT_TRANSLATE_NOOP("Errors",
                           "Backups and scripts still know {point} as “{value}”. Choose another name.")},
        {errc::kPointNeeded,
         QT_TRANSLATE_NOOP("Errors", "{point} cannot be removed, since {other} needs it.")},
    };
    return table;
}

}  // namespace panelside
