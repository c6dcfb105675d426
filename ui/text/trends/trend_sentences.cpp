#include <QCoreApplication>

#include "core/files/database_errors.h"
#include "core/trends/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences trendSentences() {
    static constexpr Sentence table[] = {
        {errc::kDatabaseFailed,
         QT_TRANSLATE_NOOP("Errors",
                           "Cannot use {file}: {detail}. Check that its folder can be written to.")},
        {errc::kDatabaseDamaged,
         QT_TRANSLATE_NOOP("Errors", "{file} is damaged ({detail}). Move it away to start a new one.")},
        {errc::kDiskFull,
         QT_TRANSLATE_NOOP("Errors", "The disk that holds {file} is full. Free some space.")},
        {errc::kDatabaseReadOnly,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{file} or its folder is read-only. Save the project in another folder to go on there.")},
        {errc::kDatabaseGone,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{file} cannot be reached. Connect its drive or share again, or save the project in another folder.")},
        {errc::kOpenOnOtherComputer,
         QT_TRANSLATE_NOOP(
             "Errors", "{file} is in use on the computer {computer}. Close it there first, or open a copy.")},
        {errc::kHistoryLeftBehind,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Recording goes on beside the project, without the earlier history. That is still in {file}, which cannot be reached.")},
        {errc::kLogLeftBehind,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Changes are now logged beside the project. The earlier ones are still in {file}, which cannot be reached.")},
        {errc::kDatabaseForeign,
         QT_TRANSLATE_NOOP("Errors",
                           "{file} holds other data than Panelside expects there, and was left as it is.")},
        {errc::kDatabaseNewer,
         QT_TRANSLATE_NOOP("Errors",
                           "{file} is from a newer Panelside (format {version}), and was left as it is.")},
        {errc::kNoSetpointStep,
         QT_TRANSLATE_NOOP(
             "Errors",
             "There is no setpoint step between the cursors. Put A before a step and B where the value has settled.")},
        {errc::kGapInResponse,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The measurement has a gap after the step, which may hide its peak. Move B before the gap.")},
        {errc::kBadAxisRange,
         QT_TRANSLATE_NOOP("Errors", "Give both ends of the axis, the lower one first, or neither.")},
        {errc::kTooManyPens,
         QT_TRANSLATE_NOOP("Errors", "A trend page holds {limit} pens at most. Use another page.")},
        {errc::kTooManyTrendPages,
         QT_TRANSLATE_NOOP("Errors", "A project holds {limit} trend pages at most.")},
        {errc::kNotTrendable,
         QT_TRANSLATE_NOOP("Errors",
                           "{point} cannot be trended: it is not a number or a bit that can be read.")},
        {errc::kHistoryNotMoved,
         QT_TRANSLATE_NOOP(
             "Errors", "The history could not be put beside the project. It is still recorded in {file}.")},
        {errc::kEmptyNote, QT_TRANSLATE_NOOP("Errors", "Type the note first.")},
        {errc::kBadPageName, QT_TRANSLATE_NOOP("Errors", "Give the page a name that no other page has.")},
        {errc::kNotRecording,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Trends are not being saved. {cause} Reading goes on, and samples wait in memory until they can be saved.")},
        {errc::kExportCancelled,
         QT_TRANSLATE_NOOP("Errors", "The export was cancelled. No file was changed.")},
    };
    return table;
}

}  // namespace panelside
