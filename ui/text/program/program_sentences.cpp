#include <QtGlobal>

#include "core/program/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences programSentences() {
    static constexpr Sentence table[] = {
        {errc::kTooManySegments,
         QT_TRANSLATE_NOOP("Errors", "The controller holds at most {limit} segments.")},
        {errc::kNoSegments,
         QT_TRANSLATE_NOOP("Errors",
                           "Each row must hold numbers in the table's order: target, time, output limit.")},
        {errc::kBadSegmentRow, QT_TRANSLATE_NOOP("Errors", "Nothing was pasted, because of line {line}.")},
        {errc::kSegmentWithoutTime,
         QT_TRANSLATE_NOOP("Errors",
                           "Segment {segment} has no time; the controller may end the program there.")},
        {errc::kSegmentWithoutOutput,
         QT_TRANSLATE_NOOP("Errors", "Segment {segment} has an output limit of 0, so it cannot heat.")},
    };
    return table;
}

}  // namespace panelside
