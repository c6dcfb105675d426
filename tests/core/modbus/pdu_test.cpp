#include "core/modbus/errors.h"
#include "core/modbus/pdu_size.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"

using namespace panelside;

class PduTest : public QObject {
    Q_OBJECT

    using Table = modbus::Table;

    static Words bitsOf(std::string_view digits) {
        Words bits;
        for (const char digit : digits) {
            bits.push_back(digit == '1' ? 1 : 0);
        }
        return bits;
    }

    static void compareWithManual(const char* what, const modbus::Pdu& request, const Words& read) {
        const auto row = test::manualFrame("dam", what);
        QCOMPARE(toHex(request), toHex(row.request));
        QVERIFY(modbus::replyFits(request[0], modbus::expectedReply({.pdu = request}), row.reply));
        if (!read.empty()) {
            QCOMPARE(modbus::replyValues(request, row.reply), read);
        }
        if (modbus::parseAccess(request)) {
            QCOMPARE(toHex(modbus::accessReply(request, read)), toHex(row.reply));
        }
    }

private slots:
    void theManualsPdusAreMadeAndReadByteForByte() {
        compareWithManual("read 19 coils", *modbus::readRequest({Table::Coil, 0x13, 19}),
                          bitsOf("1011001111010110101"));
        compareWithManual("read 22 inputs", *modbus::readRequest({Table::DiscreteInput, 0xC4, 22}),
                          bitsOf("0011010111011011101011"));
        compareWithManual("read a register", *modbus::readRequest({Table::HoldingRegister, 8, 1}), {10});
        compareWithManual("set a coil", modbus::writeCoilRequest(5, true), {});
        compareWithManual("set a register", modbus::writeRegisterRequest(8, 25), {});
        compareWithManual("set 10 coils", *modbus::writeCoilsRequest(0x13, bitsOf("1011001110")), {});
        compareWithManual("set 2 registers", *modbus::writeRegistersRequest(1, Words{10, 0x102}), {});
        compareWithManual("read file 4", *modbus::readFileRequest(4, 1, 2), {0x0DFE, 0x0020});
    }

    // As pymodbus 3.0 encodes them.
    void fileWritesAndCombinedRequestsMatchAnotherImplementation() {
        QCOMPARE(toHex(*modbus::writeFileRequest(4, 7, Words{0x06AF, 0x04BE, 0x100D})),
                 "15 0D 06 00 04 00 07 00 03 06 AF 04 BE 10 0D");
        QCOMPARE(toHex(*modbus::readWriteRequest(3, 6, 14, Words{255, 255, 255})),
                 "17 00 03 00 06 00 0E 00 03 06 00 FF 00 FF 00 FF");
    }

    void limitsOfTheSpecificationAreKept() {
        VERIFY_OK(modbus::readRequest({Table::InputRegister, 65411, 125}));
        VERIFY_ERROR(modbus::readRequest({Table::InputRegister, 65412, 125}), errc::kPastLastAddress);
        VERIFY_ERROR(modbus::readRequest({Table::HoldingRegister, -1, 1}), errc::kPastLastAddress);
        VERIFY_ERROR(modbus::readRequest({Table::HoldingRegister, 0, 126}), errc::kBadQuantity);
        VERIFY_ERROR(modbus::readRequest({Table::Coil, 0, 2001}), errc::kBadQuantity);
        VERIFY_ERROR(modbus::readRequest({Table::Coil, 0, 0}), errc::kBadQuantity);
        VERIFY_ERROR(modbus::writeRegistersRequest(0, Words(124)), errc::kBadQuantity);
        VERIFY_ERROR(modbus::writeCoilsRequest(0, Words(1969)), errc::kBadQuantity);
        VERIFY_ERROR(modbus::readWriteRequest(0, 1, 0, Words(122)), errc::kBadQuantity);
        QCOMPARE(modbus::writeFileRequest(0, 0, Words(122))->size(), std::size_t{modbus::kMaxPduSize});
    }

    void malformedRequestsAreNotParsed() {
        for (const char* hex : {"03 00 00 00", "03 00 00 00 00", "03 00 00 00 01 00", "03 FF FF 00 02",
                                "05 00 01 12 34", "10 00 63 00 02 02 00 1E 00 30", "10 00 00 00 02 04 00 01",
                                "0F 00 00 00 09 01 FF", "17 00 00 00 01", "41 00 00 00 04"}) {
            QVERIFY2(!modbus::parseAccess(*fromHex(hex)), hex);
        }
    }

    void errorsSayWhetherAWriteMayHaveArrived() {
        const auto exception = [](int code) { return Error(errc::kException, {{"exception", code}}); };
        QVERIFY(modbus::mayHaveArrived(errc::kTimeout));
        QVERIFY(modbus::mayHaveArrived(errc::kLinkLost));
        QVERIFY(modbus::mayHaveArrived(exception(0x0B)));
        QVERIFY(!modbus::mayHaveArrived(errc::kPortInUse));
        QVERIFY(!modbus::mayHaveArrived(exception(2)));
        QVERIFY(!modbus::mayHaveArrived(exception(6)));
        QVERIFY(modbus::isRefusal(exception(2)) && !modbus::isRefusal(exception(6)));
        QVERIFY(modbus::isUnreachable(exception(0x0A)) && !modbus::isUnreachable(exception(2)));
    }
};

PANELSIDE_TEST(PduTest)
#include "pdu_test.moc"
