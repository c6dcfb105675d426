// Round trips a second against one libmodbus server, for three clients that take turns.
#include <QCoreApplication>
#include <QEventLoop>
#include <QModbusTcpClient>
#include <QVariant>
#include <algorithm>
#include <cstdio>

#include "app/transport/streams.h"
#include "tests/support/libmodbus_server.h"

using namespace panelside;

namespace {

constexpr int kRounds = 41;
constexpr int kRequests = 2000;
constexpr int kRegisters = 10;
constexpr int kLastValue = 1000 + 7 * (kRegisters - 1);

/// `readLast` makes one round trip and gives the last register.
template <typename Read>
double rateOf(const Read& readLast) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < kRequests; ++i) {
        if (readLast() != kLastValue) {
            qFatal("A read failed or gave a wrong value.");
        }
    }
    return kRequests / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double libmodbusRate(int port) {
    modbus_t* context = modbus_new_tcp("127.0.0.1", port);
    modbus_connect(context);
    const double rate = rateOf([&] {
        std::uint16_t values[kRegisters] = {};
        modbus_read_registers(context, 0, kRegisters, values);
        return values[kRegisters - 1];
    });
    modbus_close(context);
    modbus_free(context);
    return rate;
}

double panelsideRate(int port) {
    const LinkConfig link{.medium = LinkConfig::Medium::Tcp,
                          .host = "127.0.0.1",
                          .tcpPort = port,
                          .framing = modbus::Framing::Tcp};
    const auto stream = makeStream(link);
    if (!stream->open(std::chrono::seconds(1))) {
        qFatal("Cannot connect.");
    }
    modbus::Client client(*stream, systemClock(), link.clientOptions());
    return rateOf([&] {
        const modbus::Request request{
            .pdu = *modbus::readRequest({modbus::Table::HoldingRegister, 0, kRegisters}),
            .effect = modbus::Effect::Read};
        return modbus::replyValues(request.pdu, client.transact(request).value()).back();
    });
}

double serialBusRate(int port) {
    QModbusTcpClient client;
    client.setConnectionParameter(QModbusDevice::NetworkAddressParameter, "127.0.0.1");
    client.setConnectionParameter(QModbusDevice::NetworkPortParameter, port);
    client.connectDevice();
    while (client.state() == QModbusDevice::ConnectingState) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    return rateOf([&] {
        const std::unique_ptr<QModbusReply> reply(
            client.sendReadRequest({QModbusDataUnit::HoldingRegisters, 0, kRegisters}, 1));
        while (!reply->isFinished()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return reply->result().value(kRegisters - 1);
    });
}

double quantile(std::vector<double> values, std::size_t quarter) {
    std::sort(values.begin(), values.end());
    return values[values.size() * quarter / 4];
}

}  // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const test::LibmodbusServer server;
    struct Contestant {
        const char* name;
        double (*measure)(int);
        std::vector<double> rates;
        std::vector<double> ratios;
    } contestants[] = {
        {"libmodbus", libmodbusRate}, {"Panelside", panelsideRate}, {"Qt SerialBus", serialBusRate}};
    for (int round = 0; round < kRounds; ++round) {
        for (auto& each : contestants) {
            each.rates.push_back(each.measure(server.tcpPort()));
            each.ratios.push_back(each.rates.back() / contestants[0].rates.back());
        }
    }
    std::printf("Medians of %d rounds of %d reads of %d registers\n", kRounds, kRequests, kRegisters);
    for (const auto& each : contestants) {
        std::printf("%-13s %7.0f a second, %.2f times libmodbus (quartiles %.2f to %.2f)\n", each.name,
                    quantile(each.rates, 2), quantile(each.ratios, 2), quantile(each.ratios, 1),
                    quantile(each.ratios, 3));
    }
}
