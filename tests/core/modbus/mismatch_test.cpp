#include "core/modbus/mismatch.h"
#include "core/drivers/cure.h"
#include "tests/core/modbus/bench.h"
#include "tests/core/modbus/scripted_line.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class MismatchTest : public QObject {
    Q_OBJECT

    using Framing = modbus::Framing;

    /// Only the first of three tries is answered.
    static Error failureOn(Framing framing, const Bytes& answer,
                           const modbus::Request& request = test::readOf(0)) {
        ManualClock clock;
        test::ScriptedLine line(clock, {});
        line.answerWith({{10ms, answer}});
        const auto reply =
            modbus::Client(line, clock, {.framing = framing, .firstTransaction = 7}).transact(request);
        return reply ? Error(errc::kBadPdu) : reply.error();
    }

    static std::string seen(const Error& error) {
        const Error* mismatch = modbus::mismatchIn(error);
        return mismatch == nullptr
                   ? "nothing"
                   : mismatch->id + "/" + mismatch->fact("got") + "/" + mismatch->fact("expected");
    }

    static Bytes hex(const char* text) { return fromHex(text).value(); }

private slots:
    void aFrameIsToldByHowItDiffers() {
        for (const Framing framing : {Framing::Rtu, Framing::Ascii, Framing::Tcp}) {
            const auto seenIn = [&](std::uint8_t unit, const char* pdu) {
                return seen(failureOn(framing, modbus::encodeFrame(framing, {unit, hex(pdu), 7})));
            };
            QCOMPARE(seenIn(2, "03 02 00 29"), "mismatch.unit/2/");
            QCOMPARE(seenIn(1, "04 02 00 29"), "mismatch.function/04/03");
            QCOMPARE(seenIn(1, "84 02"), "mismatch.function/84/03");
            QCOMPARE(seenIn(1, "41 00"), "mismatch.function/41/03");
            QCOMPARE(seenIn(1, "03 01 29"), "mismatch.size/1/2");
            QCOMPARE(seenIn(1, "03 04 43 3F 00 00"), "mismatch.double-size/4/2");
        }
    }

    void anotherFramingIsRecognisedAndOffered() {
        for (const Framing ours : {Framing::Rtu, Framing::Ascii, Framing::Tcp}) {
            for (const Framing theirs : {Framing::Rtu, Framing::Ascii, Framing::Tcp}) {
                if (ours != theirs) {
                    const Error error = failureOn(ours, modbus::encodeFrame(theirs, {1, hex("83 01"), 259}));
                    QCOMPARE(cureFor(error), Cure{.framing = theirs});
                }
            }
        }
    }

    void anotherTransactionNumberKeepsItsCodeAndNamesItsCure() {
        const Error error = failureOn(Framing::Tcp, hex("00 00 00 00 00 05 01 03 02 00 29"));
        QVERIFY(error.is(errc::kTimeout));
        QCOMPARE(seen(error), "mismatch.transaction/0/7");
        QCOMPARE(error.cause->fact("received"), "00 00 00 00 00 05 01 03 02 00 29");
        QCOMPARE(cureFor(error), (Cure{"ignore-transaction-id", "on"}));
    }

    void anotherTransactionNumberIsNoSignOfASecondDevice() {
        test::Bench bench(Framing::Tcp);
        bench.inject("transaction-zero");
        QCOMPARE(bench.check(0), "modbus.timeout");
        QVERIFY(bench.traffic.at(1).error->is(errc::kLateReply));
    }

    void aSlowDeviceIsNotTakenForOneWithoutTransactionNumbers() {
        test::Bench bench(Framing::Tcp);
        bench.inject("late=450");
        const Error error = bench.client.transact(test::readOf(0)).error();
        QCOMPARE(seen(error), "mismatch.late//");
        QVERIFY(!cureFor(error));
    }

    void bytesThatAreNoFrameAreShown() {
        QCOMPARE(seen(failureOn(Framing::Rtu, hex("01 03 02 00"))), "mismatch.cut-off/4/7");
        QCOMPARE(seen(failureOn(Framing::Rtu, hex("01 03 02 00 29 00 00"))), "mismatch.checksum//");
        QCOMPARE(seen(failureOn(Framing::Rtu, hex("01 03 00 00 00 01 84 0A"))), "mismatch.echo//");
        QCOMPARE(seen(failureOn(Framing::Rtu, {})), "nothing");
        const std::string web = "HTTP/1.1 400 Bad Request\r\nServer: x\r\n\r\n";
        const Error error = failureOn(Framing::Tcp, {web.begin(), web.end()});
        QCOMPARE(seen(error), "mismatch.no-frame//");
        QCOMPARE(error.cause->fact("received"), "HTTP/1.1 400 Bad Request");
        QVERIFY(failureOn(Framing::Rtu, Bytes(5000, 0)).cause->fact("received").size() < 100);
    }

    void theAcknowledgementOfAnotherValueIsShown() {
        const Error error =
            failureOn(Framing::Tcp, hex("00 07 00 00 00 06 01 06 00 04 00 64"), test::writeOf(4, 1000));
        QCOMPARE(seen(error), "mismatch.content//06 00 04 03 E8");
        QCOMPARE(error.cause->fact("received"), "06 00 04 00 64");
    }
};

PANELSIDE_TEST(MismatchTest)
#include "mismatch_test.moc"
