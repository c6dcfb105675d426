#include "core/base/bytes.h"
#include "core/base/strings.h"
#include "tests/support/registry.h"

using namespace panelside;

class TextTest : public QObject {
    Q_OBJECT

private slots:
    void hexIsReadInItsUsualSpellings() {
        for (const char* text : {"01 03 ff", "0103FF", "0x01, 0x03, 0xFF", "01-03-FF"}) {
            QCOMPARE(toHex(fromHex(text).value()), "01 03 FF");
        }
        QVERIFY(!fromHex("010"));
        QVERIFY(!fromHex("0G"));
    }

    void fullWidthTypingBecomesAscii() { QCOMPARE(normalizeTyped("　－１２。５ 炉"), "-12.5 炉"); }

    void integersKeepTheirBounds() {
        QCOMPARE(parseInteger("0x10", 0, 16), 16);
        QVERIFY(!parseInteger("17", 0, 16));
        QVERIFY(!parseInteger("1x", 0, 16));
        QVERIFY(!parseInteger("", 0, 16));
    }

    void brokenUtf8IsNoticed() {
        QVERIFY(isValidUtf8("设定值 °C"));
        QVERIFY(
            !isValidUtf8("\xB0"
                         "C"));
        QVERIFY(!isValidUtf8("\xE8\xAE"));
    }
};

PANELSIDE_TEST(TextTest)
#include "text_test.moc"
