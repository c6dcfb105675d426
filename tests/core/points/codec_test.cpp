#include <random>

#include "core/points/codec.h"
#include "core/points/raw_point.h"
#include "tests/support/registry.h"

using namespace panelside;

class CodecTest : public QObject {
    Q_OBJECT

    static Point raw(const std::string& name, const char* scale = "1") {
        Point point = parseRawPoint(name).value();
        point.scale = Decimal::parse(scale).value();
        return point;
    }

    static std::string encoded(const Point& point, const char* typed) {
        const auto words =
            parseValue(point, typed).and_then([&](const Value& v) { return encodeValue(point, v); });
        return words ? toHex(toBytes(*words)) : words.error().id;
    }

    static std::string decoded(const Point& point, const char* hex) {
        const auto value = decodeValue(point, toWords(fromHex(hex).value()));
        return value ? valueText(*value) : value.error().id;
    }

private slots:
    void allFourWordOrders() {
        QCOMPARE(encoded(raw("hr:0:u32"), "0x12345678"), "12 34 56 78");
        QCOMPARE(encoded(raw("hr:0:u32:CDAB"), "0x12345678"), "56 78 12 34");
        QCOMPARE(encoded(raw("hr:0:u32:BADC"), "0x12345678"), "34 12 78 56");
        QCOMPARE(encoded(raw("hr:0:u32:dcba"), "0x12345678"), "78 56 34 12");
        QCOMPARE(encoded(raw("hr:0:f64:CDAB"), "1.5"), "00 00 00 00 00 00 3F F8");
        QCOMPARE(decoded(raw("hr:0:f32:CDAB"), "CC CD 3D CC"), "0.1");
    }

    void extremesAreExact() {
        QCOMPARE(encoded(raw("hr:0:u64"), "18446744073709551615"), "FF FF FF FF FF FF FF FF");
        QCOMPARE(encoded(raw("hr:0:u64"), "18446744073709551616"), "value.out-of-range");
        QCOMPARE(encoded(raw("hr:0:i64"), "-9223372036854775808"), "80 00 00 00 00 00 00 00");
        QCOMPARE(encoded(raw("hr:0:i64"), "9223372036854775808"), "value.out-of-range");
        QCOMPARE(encoded(raw("hr:0"), "-1"), "value.out-of-range");
        QCOMPARE(encoded(raw("hr:0"), "1e30"), "value.out-of-range");
        QCOMPARE(encoded(raw("hr:0:i16", "0.1"), "-3276.8"), "80 00");
    }

    void nothingIsRounded() {
        QCOMPARE(encoded(raw("hr:0", "0.01"), "0.29"), "00 1D");
        QCOMPARE(encoded(raw("hr:0", "0.1"), "1.500000000000000000000000"), "00 0F");
        QCOMPARE(encoded(raw("hr:0", "0.25"), "0.3"), "value.too-precise");
        QCOMPARE(encoded(raw("hr:0", "10"), "15"), "value.too-precise");
        QCOMPARE(encoded(raw("hr:0"), "1.00000000000000000000001"), "value.too-precise");
        QCOMPARE(encoded(raw("hr:0:f32"), "0.1"), "3D CC CC CD");
        QCOMPARE(encoded(raw("hr:0:f32"), "16777217"), "value.float-rounds");
        QCOMPARE(encoded(raw("hr:0:f32"), "1e39"), "value.out-of-range");
        QCOMPARE(encoded(raw("hr:0:f32"), "nan"), "value.not-a-number");
        QCOMPARE(decoded(raw("hr:0:f32"), "7F C0 00 00"), "value.invalid-content");
    }

    void numbersAreTakenAsPeopleTypeThem() {
        for (const char* typed : {"12.5", "12,5", " +12.50 ", "１２．５", "１２，５", "1.25e1"}) {
            QCOMPARE(encoded(raw("hr:0", "0.1"), typed), "00 7D");
        }
        QCOMPARE(encoded(raw("hr:0", "0.1"), "1,500"), "value.ambiguous-comma");
        QCOMPARE(encoded(raw("hr:0", "0.001"), "0,500"), "01 F4");
        for (const char* typed : {"", ".", "-", "1.2.3", "1 000", "12abc", "--1", "0x"}) {
            QCOMPARE(encoded(raw("hr:0"), typed), "value.not-a-number");
        }
    }

    void durationsHaveSeveralSpellings() {
        for (const char* text : {"3m20s", "3 min 20 s", "00:03:20.000", "200000", "200s", "3分20秒"}) {
            QCOMPARE(parseDuration(text).value().toString(), "200000");
        }
        for (const char* text : {"3:20", "20s3m", "0.0001s", "3x", "", "0:61:00", "s"}) {
            QVERIFY2(!parseDuration(text), text);
        }
        QCOMPARE(formatDuration(3'624'570), "1h24.57s");
        QCOMPARE(formatDuration(0), "0s");
    }

    void aFieldKeepsItsNeighbours() {
        Point high = raw("hr:0");
        high.type = ValueType::I8;
        high.field = BitField{8, 8};
        QCOMPARE(valueText(decodeValue(high, extractRaw(high, Words{0xFE12}, 0)).value()), "-2");
        QCOMPARE(mergeField(high, Words{0xFE12}, encodeValue(high, Decimal(-128)).value()), Words{0x8012});
    }

    void everyRawValueSurvivesItsText() {
        std::mt19937_64 random(1);
        for (const std::string type : {"u16", "i16", "u32", "i32", "u64", "i64", "f32", "f64"}) {
            for (const char* order : {":ABCD", ":CDAB", ":BADC", ":DCBA"}) {
                const Point point = raw("hr:0:" + type + order, type[0] == 'f'         ? "1"
                                                                : type.ends_with("64") ? "0.001"
                                                                                       : "0.25");
                for (int i = 0; i < 300; ++i) {
                    const Words words = numberToWords(random(), point.where.count, WordOrder::ABCD);
                    if (const auto value = decodeValue(point, words)) {
                        QCOMPARE(encoded(point, valueText(*value).c_str()), toHex(toBytes(words)));
                    }
                }
            }
        }
    }

    void badRawPointsAreRefused() {
        for (const char* name :
             {"hr:", "hr:65536", "hr:65535:u32", "hr:-1", "coil:1:u16", "hr:1:u8", "hr:1:u32:ABDC"}) {
            QCOMPARE(test::outcome(parseRawPoint(name)), "point.bad-raw");
        }
        QCOMPARE(parseRawPoint("HR:0x10:I32:abcd")->name, "hr:16:i32");
    }
};

PANELSIDE_TEST(CodecTest)
#include "codec_test.moc"
