#pragma once

#include <QObject>

#include "core/drivers/catalog.h"
#include "core/trends/samples.h"

namespace panelside {

class Plant;

/// A part of the plant that notes in the history what a curve cannot show: that its point was edited (see
/// PastSamples), or that a gap is the device's own "no value".
class PointNotes : public QObject {
    Q_OBJECT

public:
    explicit PointNotes(Plant& plant);

private:
    struct Absence {
        bool isNoted = false;
        UtcTime noted;
    };

    void followDevices();
    void markEdits(const Catalog& before, const Catalog& now);
    void noteMissingValues(int device, const Readings& readings);
    void note(int device, UtcTime time, const QString& text);

    Plant& plant_;
    std::map<int, CatalogPtr> known_;
    std::map<SeriesKey, Millis> penned_;
    std::map<SeriesKey, Absence> absences_;
    /// The context of the connections to the devices.
    std::unique_ptr<QObject> listening_;
};

}  // namespace panelside
