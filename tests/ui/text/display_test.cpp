#include "ui/text/display.h"

#include "tests/support/registry.h"
#include "ui/text/point_names.h"
#include "ui/text/short_list.h"
#include "ui/text/span_text.h"

using namespace panelside;
using namespace std::chrono_literals;

class DisplayTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        applyLanguage(Language::English);
        PointNames::showAsTyped(false);
    }

    void aDurationIsTypedAsItIsShown() {
        applyLanguage(Language::English);
        QCOMPARE(SpanText::exact(3'800'250ms), "1 h 3 min 20.25 s");
        QCOMPARE(SpanText::exact(51h), "51 h");
        QCOMPARE(SpanText::exact(0s), "0 s");
        applyLanguage(Language::Chinese);
        QCOMPARE(SpanText::exact(3'800'250ms), "1 小时 3 分 20.25 秒");
        for (const Language language : {Language::English, Language::Chinese}) {
            applyLanguage(language);
            for (const std::int64_t milliseconds : {0, 1, 59'999, 180'000, 3'600'000, 359'999'999}) {
                QVERIFY(parseDuration(SpanText::exact(milliseconds * 1ms).toStdString()) ==
                        Decimal(milliseconds));
            }
        }
    }

    void aMeasuredSpanIsRounded() {
        QCOMPARE(SpanText::rounded(250ms), "0.25 s");
        QCOMPARE(SpanText::rounded(12'345ms), "12.3 s");
        QCOMPARE(SpanText::rounded(199'700ms), "3 min 20 s");
        QCOMPARE(SpanText::rounded(24h + 59s), "1 d");
        QCOMPARE(SpanText::rounded(51h + 5s), "2 d 3 h");
    }

    void theCommandLineShowsADurationAsOneWord() {
        Point delay;
        delay.isDuration = true;
        QCOMPARE(panelside::Display::value(delay, Decimal(200'000)), "3 min 20 s");
        PointNames::showAsTyped(true);
        QCOMPARE(panelside::Display::value(delay, Decimal(200'000)), "3m20s");
    }

    void aLongListSaysHowMuchIsLeftOut() {
        QCOMPARE(ShortList::of({"a", "b"}, 2), "a, b");
        QCOMPARE(ShortList::of({"%2", "b", "c", "d", "e"}, 2), "%2, b and 3 more");
        QCOMPARE(ShortList::of({"a", "b", "c"}, 2, "; "), "a; b and 1 more");
    }
};

PANELSIDE_TEST(DisplayTest)
#include "display_test.moc"
