#include "ui/text/monitor/pdu_text.h"

#include "core/modbus/identification.h"
#include "core/modbus/pdu_size.h"
#include "ui/text/display.h"
#include "ui/text/language.h"
#include "ui/text/modbus/exception_text.h"

namespace panelside {
namespace {

bool isFileRequest(const modbus::Pdu& pdu) {
    return pdu.size() >= 9 &&
           (pdu[0] == modbus::function::kReadFileRecord || pdu[0] == modbus::function::kWriteFileRecord);
}

QString rangeText(const modbus::Range& range) {
    const QString first = qs(tableName(range.table)) + ' ' + QString::number(range.address);
    return range.count == 1 ? first : first + "–" + QString::number(range.end() - 1);
}

QString numbersText(WordView words) {
    QStringList numbers;
    for (const auto word : words) {
        numbers += QString::number(word);
    }
    return numbers.join(", ");
}

/// The fields of one record, such as a clock switch's group, lie at one place outside the four tables.
bool isOneRecord(const Readings& readings) {
    return readings.size() > 1 && std::all_of(readings.begin(), readings.end(), [&](const Reading& reading) {
               const Point& first = *readings.front().point;
               return !first.space.empty() && reading.point->where.address == first.where.address &&
                      reading.point->name.find('.') != std::string::npos;
           });
}

/// Their group, and what their labels share: "B0002 Group 1".
QString recordName(const Readings& readings) {
    const Point& first = *readings.front().point;
    QString shared = localized(first.label);
    for (const Reading& reading : readings) {
        while (!localized(reading.point->label).startsWith(shared)) {
            shared.chop(1);
        }
    }
    return shared.isEmpty() ? qs(first.name).section('.', 0, -2)
                            : (localized(first.group) + ' ' + shared).trimmed();
}

Readings interpreted(const Catalog* catalog, const modbus::Pdu& request, const modbus::Pdu& reply) {
    Readings readings = catalog != nullptr ? catalog->interpret(request, reply) : Readings();
    std::stable_sort(readings.begin(), readings.end(), [](const Reading& a, const Reading& b) {
        return a.point->where.address < b.point->where.address;
    });
    return readings;
}

bool changesSomething(const Catalog* catalog, const modbus::Pdu& request) {
    return catalog != nullptr ? !catalog->isRead(request) : !modbus::isStandardRead(request[0]);
}

}  // namespace

QString PduText::target(const Readings& readings, const modbus::Pdu& request) {
    if (isOneRecord(readings)) {
        return recordName(readings);
    }
    QString place;
    if (const auto access = modbus::parseAccess(request)) {
        place = rangeText(access->written ? *access->written : *access->read);
    } else if (isFileRequest(request)) {
        place = tr("file %1 from record %2").arg(wordAt(request, 3)).arg(wordAt(request, 5));
    }
    if (readings.empty()) {
        return place;
    }
    const QString names = Display::name(*readings.front().point) + (readings.size() > 1 ? " …" : "");
    return place.isEmpty() ? names : names + " (" + place + ")";
}

QString PduText::content(const Readings& readings, const modbus::Pdu& request, WordView words) {
    if (std::none_of(readings.begin(), readings.end(), std::mem_fn(&Reading::good))) {
        const QString place = target(readings, request);
        if (words.empty()) {
            return place;
        }
        return readings.empty() ? place + " = " + numbersText(words)
                                : tr("%1, raw: %2").arg(place, numbersText(words));
    }
    const bool isRecord = isOneRecord(readings);
    QStringList parts;
    for (const Reading& reading : readings) {
        parts += isRecord ? Display::reading(reading)
                          : Display::name(*reading.point) + " = " + Display::reading(reading);
    }
    return (isRecord ? recordName(readings) + ": " : QString()) + parts.join(", ");
}

QString PduText::request(const Catalog* catalog, const modbus::Pdu& request) {
    if (request.empty()) {
        return {};
    }
    if (modbus::isDeviceIdRequest(request) || request == modbus::Pdu{modbus::kReportServerId}) {
        return tr("read the identification");
    }
    const Readings readings = interpreted(catalog, request, {});
    if (target(readings, request).isEmpty()) {
        return tr("function %1").arg(qs(toHex(ByteView(request).first(1))));
    }
    if (!changesSomething(catalog, request)) {
        return tr("read %1").arg(target(readings, request));
    }
    const auto access = modbus::parseAccess(request);
    const Words words = access                   ? access->values
                        : isFileRequest(request) ? toWords(ByteView(request).subspan(9))
                                                 : Words();
    const QString written = tr("write %1").arg(content(readings, request, words));
    return access && access->read ? written + "; " + tr("read %1").arg(rangeText(*access->read)) : written;
}

QString PduText::reply(const Catalog* catalog, const modbus::Pdu& request, const modbus::Pdu& reply) {
    if (reply.size() == 2 && (reply[0] & modbus::kExceptionFlag) != 0) {
        return tr("exception %1").arg(exceptionText(reply[1]));
    }
    if (request.empty() || !modbus::replyFits(request[0], modbus::expectedReply({.pdu = request}), reply)) {
        return unpaired(reply);
    }
    if (const auto part = modbus::parseDeviceId(reply)) {
        QStringList objects;
        for (const auto& object : part->objects) {
            objects += qs(object.second);
        }
        return objects.join(", ");
    }
    if (reply[0] == modbus::kReportServerId) {
        return qs(modbus::serverIdText(reply));
    }
    const auto access = modbus::parseAccess(request);
    if (access && access->read && access->written) {
        return rangeText(*access->read) + " = " + numbersText(modbus::replyValues(request, reply));
    }
    const Readings readings = interpreted(catalog, request, reply);
    if (target(readings, request).isEmpty()) {
        return unpaired(reply);
    }
    if (changesSomething(catalog, request)) {
        return tr("acknowledged: %1").arg(target(readings, request));
    }
    return content(readings, request,
                   access || isFileRequest(request) ? modbus::replyValues(request, reply) : Words());
}

QString PduText::unpaired(const modbus::Pdu& reply) {
    namespace function = modbus::function;
    if (reply.empty()) {
        return {};
    }
    const QString text = tr("reply to function %1").arg(qs(toHex(ByteView(reply).first(1))));
    const bool holdsRegisters =
        reply[0] == function::kReadHoldingRegisters || reply[0] == function::kReadInputRegisters;
    return holdsRegisters && reply.size() > 2 ? text + ": " + numbersText(toWords(ByteView(reply).subspan(2)))
                                              : text;
}

}  // namespace panelside
