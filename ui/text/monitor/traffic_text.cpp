#include "ui/text/monitor/traffic_text.h"

#include <QDateTime>

#include "ui/text/error_text.h"
#include "ui/text/language.h"
#include "ui/text/monitor/pdu_text.h"

namespace panelside {
namespace {

using Kind = modbus::Traffic::Kind;

QDateTime localTimeOf(const TrafficRecord& record) {
    return QDateTime::fromMSecsSinceEpoch(record.traffic.time.time_since_epoch().count());
}

QString frameText(const TrafficRecord& record) {
    const Bytes& frame = record.traffic.frame;
    const bool isText =
        record.framing == modbus::Framing::Ascii && frame.size() > 2 && frame.front() == ':' &&
        frame.back() == '\n' &&
        std::all_of(frame.begin(), frame.end() - 2, [](auto byte) { return byte > ' ' && byte < 0x7F; });
    return isText ? QString::fromLatin1(QByteArrayView(frame).chopped(2)) : qs(toHex(frame));
}

}  // namespace

void TrafficText::addDevice(const CatalogPtr& catalog) {
    catalogs_[{catalog->config().linkId, catalog->config().unit}] = catalog;
}

QString TrafficText::heading(int column) {
    const QString headings[] = {tr("Time"),       tr("Device"), tr("Direction"),
                                tr("Round trip"), tr("Bytes"),  tr("Meaning")};
    return headings[column];
}

QString TrafficText::cell(const TrafficRecord& record, int column) const {
    switch (column) {
    case Time:
        return localTimeOf(record).toString("HH:mm:ss.zzz");
    case Device:
        return device(record);
    case Direction:
        return direction(record.traffic.kind);
    case RoundTrip:
        return record.traffic.kind == Kind::Reply ? milliseconds(record.traffic.roundTrip) : QString();
    case Frame:
        return frameText(record);
    default:
        return meaning(record);
    }
}

QString TrafficText::line(const TrafficRecord& record) const {
    QStringList cells{localTimeOf(record).toString("yyyy-MM-dd HH:mm:ss.zzz"), linkName(record)};
    for (int column = Device; column < ColumnCount; ++column) {
        cells += cell(record, column).simplified();
    }
    return cells.join('\t');
}

QString TrafficText::lines(std::span<const RecordPtr> records) const {
    QStringList headings{heading(Time), tr("Link")};
    for (int column = Device; column < ColumnCount; ++column) {
        headings += heading(column);
    }
    QString text = headings.join('\t') + '\n';
    for (const RecordPtr& record : records) {
        text += line(*record) + '\n';
    }
    return text;
}

bool TrafficText::isProblem(const TrafficRecord& record) {
    const modbus::Pdu& reply = record.traffic.reply;
    return record.traffic.error || (!reply.empty() && (reply[0] & modbus::kExceptionFlag) != 0);
}

QString TrafficText::milliseconds(Duration span) {
    const double value = std::chrono::duration<double, std::milli>(span).count();
    return QString::number(value, 'f', value < 10 ? 1 : 0) + " ms";
}

const Catalog* TrafficText::catalogOf(const TrafficRecord& record) const {
    const auto found = catalogs_.find({record.linkId, record.traffic.unit});
    return found == catalogs_.end() ? nullptr : found->second.get();
}

QString TrafficText::linkName(const TrafficRecord& record) const {
    const auto found = linkNames_.find(record.linkId);
    return found == linkNames_.end() ? QString() : found->second;
}

QString TrafficText::device(const TrafficRecord& record) const {
    const modbus::Traffic& traffic = record.traffic;
    if (traffic.request.empty() && traffic.reply.empty()) {
        return linkName(record);  // Noise between two requests belongs to no unit.
    }
    const Catalog* catalog = catalogOf(record);
    return catalog != nullptr ? qs(catalog->config().name) : tr("Unit %1").arg(traffic.unit);
}

QString TrafficText::meaning(const TrafficRecord& record) const {
    const modbus::Traffic& traffic = record.traffic;
    if (traffic.error) {
        return describe(*traffic.error);
    }
    if (traffic.kind == Kind::Echo) {
        return tr("Our own request, heard back.");
    }
    return traffic.kind == Kind::Request ? PduText::request(catalogOf(record), traffic.request)
                                         : PduText::reply(catalogOf(record), traffic.request, traffic.reply);
}

QString TrafficText::direction(Kind kind) {
    switch (kind) {
    case Kind::Request:
        return tr("→ Request");
    case Kind::Reply:
        return tr("← Reply");
    case Kind::Echo:
        return tr("← Echo");
    case Kind::Discarded:
        return tr("← Discarded");
    case Kind::Failure:
        break;
    }
    return tr("× Failed");
}

}  // namespace panelside
