#include <QtGlobal>

#include "core/files/delimited_text.h"
#include "core/files/errors.h"
#include "core/prepared/errors.h"
#include "core/project/errors.h"
#include "ui/text/recording/errors.h"
#include "ui/text/sentence_tables.h"
#include "ui/text/usage_error.h"

namespace panelside {

Sentences fileSentences() {
    static constexpr Sentence table[] = {
        {errc::kCannotRead, QT_TRANSLATE_NOOP("Errors", "{file} cannot be read: {detail}.")},
        {errc::kCannotSave,
         QT_TRANSLATE_NOOP("Errors", "{file} could not be saved, and is as it was: {detail}.")},
        {errc::kFileTooLarge, QT_TRANSLATE_NOOP("Errors", "{file} is larger than the limit of {limit} MB.")},
        {errc::kNotText, QT_TRANSLATE_NOOP("Errors", "{file} is not a text file in a known encoding.")},
        {errc::kOpenQuote, QT_TRANSLATE_NOOP("Errors", "The quotation mark on line {line} is never closed.")},
        {errc::kTableTooLarge,
         QT_TRANSLATE_NOOP("Errors",
                           "A table may have at most {rows} rows, each of {columns} columns and {size} kB.")},
        {errc::kBadFile, QT_TRANSLATE_NOOP("Errors", "{file} cannot be used. {cause}")},
        {errc::kBadJson, QT_TRANSLATE_NOOP("Errors", "It is damaged or cut off at line {line}.")},
        {errc::kTooDeep,
         QT_TRANSLATE_NOOP("Errors", "It is nested deeper than the limit of {limit} levels.")},
        {errc::kTooManyEntries,
         QT_TRANSLATE_NOOP("Errors", "It has more entries than the limit of {limit}.")},
        {errc::kWrongFormat, QT_TRANSLATE_NOOP("Errors", "It is not a file of the kind “{format}”.")},
        {errc::kNewerFormat,
         QT_TRANSLATE_NOOP(
             "Errors",
             "It was saved by a newer Panelside (format version {version}; this one knows {known}). Update Panelside to open it.")},
        {errc::kMissingField, QT_TRANSLATE_NOOP("Errors", "“{field}” is missing.")},
        {errc::kUnknownField,
         QT_TRANSLATE_NOOP("Errors", "“{field}” is not a known entry; check its spelling.")},
        {errc::kRepeatedField, QT_TRANSLATE_NOOP("Errors", "“{field}” appears twice.")},
        {errc::kBadField, QT_TRANSLATE_NOOP("Errors", "“{field}” cannot be {value}.")},
        {errc::kAlreadyHeld,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Prepared values that the device holds already, and that are not written again: {count}.")},
        {errc::kLeftOutUnanswered,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Left out: {count} ({points}). The backup was made before the question \"{question}\" was answered. Answer it in this device's settings, then take the backup's values again.")},
        {errc::kLeftOutUnusable,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Left out: {count} ({points}). The backup has no sure value for them that this device could be given.")},
        {errc::kNoSafetyCopy,
         QT_TRANSLATE_NOOP("Errors", "This project would not outlast a crash, so save it now.")},
        {errc::kStepNotUndone,
         QT_TRANSLATE_NOOP("Errors", "That step no longer fits the project, so it was passed over.")},
        {errc::kNameTaken, QT_TRANSLATE_NOOP("Errors", "Another device is already named {name}.")},
        {errc::kNameMissing, QT_TRANSLATE_NOOP("Errors", "Give the device a name.")},
        {errc::kEndpointMissing, QT_TRANSLATE_NOOP("Errors", "Choose a port, or type an address.")},
        {errc::kUnitTaken, QT_TRANSLATE_NOOP("Errors", "{name} already has unit {unit} on this link.")},
        {errc::kNoSuchDevice,
         QT_TRANSLATE_NOOP("Errors", "The project has no device named {name}. It has: {known}.")},
        {errc::kLineInUse,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Another Panelside window or command is using {link}. The line is free again when that one ends.")},
        {errc::kRecorderNotStarted,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The background recorder, {file}, could not be started. Leave this window open to go on recording.")},
        {errc::kProjectTakenOver,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Another computer or program took over {file} while it was out of reach. This window goes on with an unsaved copy, which has its own history and change log.")},
        {errc::kRecordedAlready,
         QT_TRANSLATE_NOOP("Errors", "A background recorder is already running for {file}.")},
        {errc::kNothingToRecord,
         QT_TRANSLATE_NOOP(
             "Errors", "{file} has nothing to record. Open it in the window, and add points to a trend.")},
        {errc::kOpenElsewhere,
         QT_TRANSLATE_NOOP("Errors",
                           "{file} is open in another Panelside window. Use that one, or close it first.")},
        {errc::kChangedElsewhere,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Another program has changed {file}, so your changes were not saved over it. Keep them with Save as, or open the project again to take the other version.")},
        {errc::kUsage, QT_TRANSLATE_NOOP("Errors", "{detail}")},
    };
    return table;
}

}  // namespace panelside
