#include <nlohmann/json.hpp>

#include "core/devices/factory.h"
#include "core/points/codec.h"
#include "core/points/flags.h"
#include "core/points/scale_exponent.h"
#include "core/profiles/profile_writer.h"
#include "tests/support/registry.h"

using namespace panelside;

class CodingTest : public QObject {
    Q_OBJECT

    static Result<std::vector<Point>> listWith(const std::string& members) {
        return parseProfile(
                   R"({"format": "panelside-profile", "version": 1, "id": "x", "name": "X", "points": [
                   {"name": "A", "address": 0, )" +
                   members + R"(}, {"name": "SF", "address": 9, "type": "i16"}]})")
            .and_then([](const ProfilePtr& profile) { return makePoints(*profile, {}); });
    }

    static Point with(const std::string& members) { return listWith(members).value().front(); }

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
    void anOffsetIsAddedAfterTheScale() {
        const Point point = with(R"("scale": 0.1, "offset": -100)");
        QCOMPARE(decoded(point, "04 E2"), "25.0");
        QCOMPARE(decoded(point, "03 E3"), "-0.5");
        QCOMPARE(encoded(point, "25"), "04 E2");
        QCOMPARE(encoded(point, "-100"), "00 00");
        QCOMPARE(encoded(point, "-100.1"), "value.out-of-range");
        QCOMPARE(encoded(point, "6453.6"), "value.out-of-range");
        QCOMPARE(encoded(point, "25.05"), "value.too-precise");
        const Point kelvin = with(R"("type": "f32", "offset": -273.15)");
        QCOMPARE(decoded(kelvin, "43 88 A0 00"), "0.1");
        QCOMPARE(encoded(kelvin, "0.1"), "43 88 A0 00");
    }

    void aCodeForNoValueIsNeverANumber() {
        const Point point = with(R"("type": "i16", "scale": 0.1, "invalid": ["0x7FFF", -32768])");
        QCOMPARE(decoded(point, "7F FF"), "value.none");
        QCOMPARE(decoded(point, "80 00"), "value.none");
        QCOMPARE(decoded(point, "7F FE"), "3276.6");
        QCOMPARE(encoded(point, "3276.7"), "value.means-no-value");
        QCOMPARE(decoded(with(R"("type": "i32", "order": "CDAB", "invalid": [2147483648])"), "00 00 80 00"),
                 "value.none");
        const Point real = with(R"("type": "f32", "invalid": [-9999, "NaN", "0x7F7FFFFF"])");
        QCOMPARE(decoded(real, "C6 1C 3C 00"), "value.none");
        QCOMPARE(decoded(real, "7F 7F FF FF"), "value.none");
        QVERIFY(isNoValue(decodeValue(real, Words{0xFFC0, 0}).error()));
    }

    void bcdHoldsDigitsOnly() {
        const Point point = with(R"("type": "u32", "bcd": true, "scale": 0.01)");
        QCOMPARE(decoded(point, "00 12 34 56"), "1234.56");
        QCOMPARE(decoded(point, "00 12 3A 56"), "value.invalid-content");
        QCOMPARE(encoded(point, "999999.99"), "99 99 99 99");
        QCOMPARE(encoded(point, "1000000"), "value.out-of-range");
        const Point seconds = with(R"("bit": 0, "bits": 7, "bcd": true)");
        QCOMPARE(encoded(seconds, "79"), "00 79");
        QCOMPARE(encoded(seconds, "80"), "value.out-of-range");
    }

    void theExponentEndsTheRawForm() {
        const Point point = with(R"("type": "i16", "scaleExponent": "SF")");
        QCOMPARE(decoded(point, "09 01 FF FF"), "230.5");
        QCOMPARE(decoded(point, "00 05 00 02"), "500");
        QCOMPARE(decoded(point, "00 05 80 00"), "value.no-exponent");
        QCOMPARE(encoded(point, "5"), "value.no-exponent");
        QCOMPARE(encodeUnderExponent(point, Decimal(50), -2).value(), (Words{5000, 0xFFFE}));
    }

    void flagsNameTheBitsThatAreSet() {
        const Point word =
            with(R"("type": "i16", "flags": [{"bit": 0, "key": "run"}, {"bit": 15, "key": "fault"}])");
        QCOMPARE(flagsSet(word, decodeValue(word, Words{0x8002}).value()), std::vector{word.flags[1]});
    }

    void whatCannotBeMeantIsRefused() {
        for (const char* members :
             {R"("invalid": [65536])", R"("invalid": [-32769])", R"("invalid": [1.5])", R"("invalid": 7)",
              R"("type": "i16", "bcd": true)", R"("type": "string", "offset": 1)", R"("scaleExponent": "A")",
              R"("scaleExponent": "none")", R"("scale": 1e-30, "offset": 5)",
              R"("flags": [{"bit": 16, "key": "x"}])", R"("scale": 2, "flags": [{"bit": 1, "key": "x"}])",
              R"("flags": [{"bit": 1, "key": "x"}, {"bit": 2, "key": "X"}])"}) {
            QVERIFY2(!listWith(members), members);
        }
    }

    void writtenPointsReadBackTheSame() {
        std::vector<std::vector<Point>> lists = {
            listWith(R"("type": "u32", "bcd": true, "scale": "0.10", "offset": -40, "invalid": ["0xFFFFFFFF"],
                        "decimalsFrom": "SF", "access": "rw", "requires": {"point": "SF", "value": 1})")
                .value(),
            listWith(R"("clearsOnRead": true, "flags": [{"bit": 3, "key": "leak", "label": "Leak"}])")
                .value()};
        for (const ProfilePtr& profile : builtInProfiles()) {
            lists.push_back(makePoints(*profile, {}).value());
        }
        for (std::vector<Point>& points : lists) {
            for (Point& point : points) {
                point.dependsOn.clear();
            }
            const auto profile = parseProfile(writeJson(profileDocument("x", Text::plain("X"), points)));
            VERIFY_OK(profile);
            QVERIFY(makePoints(**profile, {}).value() == points);
        }
    }
};

PANELSIDE_TEST(CodingTest)
#include "coding_test.moc"
