#include "ui/models/monitor/traffic_model.h"

#include <QAbstractItemModelTester>

#include "core/devices/factory.h"
#include "core/modbus/errors.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"
#include "ui/text/monitor/pdu_text.h"

using namespace panelside;

class TrafficModelTest : public QObject {
    Q_OBJECT

    static void addReads(TrafficLog& log, int linkId, int count) {
        for (int i = 0; i < count; ++i) {
            log.add(linkId, modbus::Framing::Rtu,
                    {.unit = 1, .request = *modbus::readRequest({.address = i})});
        }
    }

    static QString meaningOf(const std::string& type, const char* row) {
        const auto frame = test::manualFrame(type == "generic" ? "dam" : type, row);
        const CatalogPtr catalog = makeCatalog({.type = type}).value();
        return PduText::request(catalog.get(), frame.requestPdu()) + " | " +
               PduText::reply(catalog.get(), frame.requestPdu(), frame.replyPdu());
    }

private slots:
    void theManualsFramesAreWordedInTheDevicesTerms() {
        QCOMPARE(meaningOf("p900x", "read SV"), "read SV (hr 4) | SV = 100.0 °C");
        QCOMPARE(meaningOf("p900x", "write SV"), "write SV = 100.0 °C | acknowledged: SV (hr 4)");
        QCOMPARE(meaningOf("apb", "write B2.G1"),
                 "write B0002 Group 1: On, Fixed date, 2009-07-30, 08:08:59 | acknowledged: B0002 Group 1");
        QCOMPARE(meaningOf("apb", "read B1.value"),
                 "read B0001 Running value (hr 49184–49185) | B0001 Running value = 24570");
        QCOMPARE(meaningOf("slimline", "read clock"), "read Clock (hr 99–104) | Clock = 2010-09-29 11:48:30");
        QCOMPARE(meaningOf("generic", "set 2 registers"), "write hr 1–2 = 10, 258 | acknowledged: hr 1–2");
        QCOMPARE(meaningOf("generic", "read file 4"),
                 "read file 4 from record 1 | file 4 from record 1 = 3582, 32");
        QCOMPARE(PduText::reply(nullptr, {}, {0x83, 2}), "exception 02, no such address");
        QCOMPARE(PduText::request(nullptr, {0x2B, 0x0E}), "function 2B");
    }

    void aP900xBlockIsWordedOnlyIfItShowsItsLayout() {
        const CatalogPtr catalog = makeCatalog({.type = "p900x"}).value();
        const modbus::Pdu request = *modbus::readRequest({.address = 0, .count = 3});
        const auto meaning = [&](const Words& block) {
            return PduText::reply(catalog.get(), request, modbus::accessReply(request, block));
        };
        QCOMPARE(meaning({165, 1025, 1000}), "MV = 16.5 %, PV1 = 102.5 °C, SV = 100.0 °C");
        QCOMPARE(meaning({165, 0, 1025}), "MV … (hr 0–2), raw: 165, 0, 1025");
    }

    void filtersCombine() {
        TrafficLog log;
        TrafficModel model(log);
        const QAbstractItemModelTester tester(&model);
        addReads(log, 1, 20);
        addReads(log, 2, 5);
        log.add(
            2, modbus::Framing::Rtu,
            {.kind = modbus::Traffic::Kind::Discarded, .frame = {0xFF}, .error = Error(errc::kStrayBytes)});
        model.refresh();
        QCOMPARE(model.rowCount(), 26);
        model.setFilter({.linkId = 2});
        QCOMPARE(model.rowCount(), 6);
        model.setFilter({.problemsOnly = true});
        QCOMPARE(model.index(0, TrafficText::Frame).data(), "FF");
        model.setFilter({.linkId = 1, .text = "READ HR 1"});
        QTRY_VERIFY(!model.isSearching());
        QCOMPARE(model.rowCount(), 11);
    }

    void theListIsBoundedAndAPauseKeepsItsRows() {
        constexpr int capacity = TrafficLog::kCapacity;
        TrafficLog log;
        TrafficModel model(log);
        const QAbstractItemModelTester tester(&model);
        addReads(log, 1, 3);
        model.setPaused(true);
        addReads(log, 1, capacity + 10);
        model.refresh();
        QCOMPARE(model.rowCount(), 3);
        QCOMPARE(model.record(0)->number, 1U);
        model.setPaused(false);
        QCOMPARE(model.rowCount(), capacity);
        QCOMPARE(model.record(0)->number, 14U);
    }
};

PANELSIDE_TEST(TrafficModelTest)
#include "traffic_model_test.moc"
