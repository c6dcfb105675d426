#pragma once

#include <QCoreApplication>

#include "core/drivers/catalog.h"
#include "core/monitor/traffic_log.h"

namespace panelside {

/// Words the monitor's records. It holds its own copy of the plant's names, so any thread may use it.
class TrafficText {
    Q_DECLARE_TR_FUNCTIONS(TrafficText)

public:
    enum Column { Time, Device, Direction, RoundTrip, Frame, Meaning, ColumnCount };

    void addLink(int linkId, const QString& name) { linkNames_[linkId] = name; }
    void addDevice(const CatalogPtr& catalog);

    static QString heading(int column);
    QString cell(const TrafficRecord& record, int column) const;
    /// The link and every column, separated by tabs, with the date.
    QString line(const TrafficRecord& record) const;
    /// With a line of headings.
    QString lines(std::span<const RecordPtr> records) const;

    /// Anything but a request, its echo and its normal reply.
    static bool isProblem(const TrafficRecord& record);
    /// "0.4 ms", "46 ms"
    static QString milliseconds(Duration span);

private:
    const Catalog* catalogOf(const TrafficRecord& record) const;
    QString linkName(const TrafficRecord& record) const;
    QString device(const TrafficRecord& record) const;
    QString meaning(const TrafficRecord& record) const;
    static QString direction(modbus::Traffic::Kind kind);

    std::map<int, QString> linkNames_;
    /// By link and unit.
    std::map<std::pair<int, int>, CatalogPtr> catalogs_;
};

}  // namespace panelside
