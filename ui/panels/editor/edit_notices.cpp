#include "ui/panels/editor/edit_notices.h"

#include "ui/text/short_list.h"

namespace panelside::editor {

QStringList EditNotices::of(const PointEditing& editing) {
    const auto some = [](const QStringList& names) { return ShortList::of(names, 4); };
    QStringList notices;
    if (const QStringList names = editing.pensWhoseSamples(PastSamples::AreMarked); !names.isEmpty()) {
        notices += tr("%1: earlier samples stay as they were read, and a note on the trend marks the change.")
                       .arg(some(names));
    }
    if (const QStringList names = editing.pensWhoseSamples(PastSamples::AreSetAside); !names.isEmpty()) {
        notices += tr("%1: the unit changes, so the curve starts afresh. Earlier samples are kept apart.")
                       .arg(some(names));
    }
    if (const QStringList names = editing.alarmsThatChangeMeaning(); !names.isEmpty()) {
        notices += tr("%1: alarm limits are not converted. Check them after saving.").arg(some(names));
    }
    if (const QStringList names = editing.limitsThatChangeMeaning(); !names.isEmpty()) {
        notices += tr("%1: the least and greatest value are not converted. Check them under Writing.")
                       .arg(some(names));
    }
    if (const QStringList pairs = editing.newOverlaps(); !pairs.isEmpty()) {
        notices += tr("%1: these points overlap. Check their addresses and types.").arg(some(pairs));
    }
    if (const QStringList names = editing.lostPointsInUse(); !names.isEmpty()) {
        notices += tr("%1: removed, though a pen or an alarm needs it.").arg(some(names));
    }
    return notices;
}

}  // namespace panelside::editor
