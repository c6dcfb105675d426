#include "app/cli/listen/exchange_line.h"

#include <QCoreApplication>

#include "app/cli/json_output.h"
#include "core/base/civil_time.h"
#include "core/listen/errors.h"
#include "core/listen/heard_values.h"
#include "ui/text/display.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

Readings clearOnly(Readings readings) {
    std::erase_if(readings,
                  [](const Reading& each) { return each.error && each.error->is(errc::kUnclearValue); });
    return readings;
}

Readings readIn(const Catalog& catalog, const modbus::Traffic& exchange) {
    Readings named = clearOnly(listening::valuesRead(catalog, exchange, listening::secondaryPoints(catalog)));
    const auto access = modbus::parseAccess(exchange.request);
    if (!named.empty() || !access || !access->read) {
        return named;
    }
    return clearOnly(listening::valuesRead(catalog, exchange, listening::rawPointsIn(*access->read)));
}

Json valuesObject(const Readings& readings) {
    Json values = Json::object();
    for (const Reading& reading : readings) {
        values[reading.point->name] = jsonValue(reading.value);
    }
    return values;
}

QString valuesText(const Readings& readings) {
    QStringList parts;
    for (const Reading& reading : readings) {
        parts +=
            qs(reading.point->name) + " = " + Display::reading(reading) + (reading.unconfirmed ? " (?)" : "");
    }
    return parts.join(", ");
}

struct ExchangeLine {
    Q_DECLARE_TR_FUNCTIONS(ExchangeLine)

public:
    static QString forPeople(const QString& name, const modbus::Traffic& exchange, const Readings& read,
                             const Readings& written) {
        const auto refusal = listening::exceptionIn(exchange);
        QStringList parts = {written.empty() ? QString() : tr("written: %1").arg(valuesText(written)),
                             refusal ? describe(*refusal) : valuesText(read)};
        parts.removeAll(QString());
        const QString content =
            parts.isEmpty() ? qs(toHex(exchange.request) + " → " + toHex(exchange.reply)) : parts.join("; ");
        const QString device = name.isEmpty() ? tr("Unit %1").arg(exchange.unit) : name;
        return qs(formatUtc(exchange.time)) + "  " + device + "  " + content;
    }
};

}  // namespace

std::string exchangeLine(const Catalog& catalog, const modbus::Traffic& exchange, bool asJson) {
    const auto refusal = listening::exceptionIn(exchange);
    const Readings read = readIn(catalog, exchange);
    const Readings written = refusal ? Readings() : clearOnly(listening::valuesWritten(catalog, exchange));
    const std::string& name = catalog.config().name;
    if (!asJson) {
        return ExchangeLine::forPeople(qs(name), exchange, read, written).toStdString();
    }
    Json line = {{"time", formatUtc(exchange.time)},
                 {"unit", exchange.unit},
                 {"values", valuesObject(read.empty() ? written : read)},
                 {"function", exchange.request.front()}};
    if (!name.empty()) {
        line["name"] = name;
    }
    if (!written.empty()) {
        line["written"] = valuesObject(written);
    }
    if (refusal) {
        line["error"] = jsonError(refusal);
    }
    for (const Reading& reading : read.empty() ? written : read) {
        if (reading.unconfirmed) {
            line["unconfirmed"].push_back(reading.point->name);
        }
    }
    return jsonText(line);
}

}  // namespace panelside::cli
