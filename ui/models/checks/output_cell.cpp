#include "ui/models/checks/output_cell.h"

#include "ui/session/checks/output_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/theme.h"
#include "ui/text/checks/check_text.h"

namespace panelside {

QVariant withOutputMark(const LiveDevice& device, const Point& point, int role, const QVariant& plain) {
    const bool showsMark = role == Qt::DisplayRole || role == Qt::AccessibleTextRole ||
                           (role == Qt::BackgroundRole && !plain.isValid());
    if (!showsMark || !point.writable ||
        !device.plant().part<OutputMarks>().isMarked(device.id(), point.name)) {
        return plain;
    }
    if (role == Qt::BackgroundRole) {
        return toneFill(Tone::Warning);
    }
    return role == Qt::DisplayRole ? CheckText::mark() + plain.toString()
                                   : plain.toString() + " · " + CheckText::tr("Set from Panelside");
}

}  // namespace panelside
