#include "ui/text/display.h"

#include "tests/support/registry.h"

using namespace panelside;

class DisplayTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { applyLanguage(Language::English); }

    void aDurationIsTypedAsItIsShown() {
        applyLanguage(Language::English);
        QCOMPARE(panelside::Display::duration(3'800'250), "1h3m20.25s");
        applyLanguage(Language::Chinese);
        QCOMPARE(panelside::Display::duration(3'800'250), "1 小时 3 分 20.25 秒");
        for (const std::int64_t milliseconds : {0, 5, 12'000, 180'000, 3'600'000, 3'800'250}) {
            QVERIFY(parseDuration(panelside::Display::duration(milliseconds).toStdString()) ==
                    Decimal(milliseconds));
        }
    }
};

PANELSIDE_TEST(DisplayTest)
#include "display_test.moc"
