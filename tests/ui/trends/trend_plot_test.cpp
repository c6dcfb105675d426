#include "ui/plot/trends/trend_plot.h"

#include <QApplication>
#include <QScopeGuard>
#include <QWheelEvent>

#include "tests/app/trends/scratch_history.h"
#include "tests/support/registry.h"
#include "ui/panels/trends/live_trend.h"
#include "ui/plot/trends/plot_curves.h"
#include "ui/text/trends/trend_text.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class TrendPlotTest : public QObject {
    Q_OBJECT

    static void prepare(TrendPlot& plot, const Samples& line) {
        plot.resize(900, 400);
        plot.show();
        plot.setPens({{"PV", "°C"}});
        plot.setRange({atSecond(0), atSecond(100)});
        plot.setTrace(0, line);
        plot.redraw();
        connect(&plot, &TrendPlot::rangeRequested, &plot, &TrendPlot::setRange);
        connect(&plot, &TrendPlot::cursorsMoved, &plot, &TrendPlot::setCursors);
    }

    static int inkAt(TrendPlot& plot, double second) {
        const QImage image = plot.grab().toImage();
        const int x = qRound(plot.xOf(atSecond(second)) * image.devicePixelRatio());
        int count = 0;
        for (int y = 0; y < image.height(); ++y) {
            count += image.pixelColor(x, y) == penColour(0, plot.palette()) ? 1 : 0;
        }
        return count;
    }

    static void drag(TrendPlot& plot, double fromSecond, double toSecond) {
        const QPoint to(plot.xOf(atSecond(toSecond)), 100);
        QTest::mousePress(&plot, Qt::LeftButton, {}, {plot.xOf(atSecond(fromSecond)), 100});
        QTest::mouseMove(&plot, to);
        QTest::mouseRelease(&plot, Qt::LeftButton, {}, to);
    }

    static bool isNear(UtcTime time, double second) {
        return std::chrono::abs(time - atSecond(second)) < 300ms;
    }

private slots:
    void curvesFromMemoryMayBeDashed() {
        TrendPlot plot;
        prepare(plot, {});
        plot.setElapsedFrom(atSecond(0));
        const auto inkedShare = [&](bool dashed) {
            drawCurves(plot, {{{.name = "Model", .dashed = dashed}, {{atSecond(-9), 1}, {atSecond(200), 1}}}},
                       {atSecond(0), atSecond(100)});
            int inked = 0;
            for (int step = 0; step < 20; ++step) {
                inked += inkAt(plot, 50 + step * 0.125) > 0 ? 5 : 0;
            }
            return inked;
        };
        QCOMPARE(inkedShare(false), 100);
        const int dashedShare = inkedShare(true);
        QVERIFY(dashedShare > 30 && dashedShare < 85);
    }

    void linesSpikesAndLoneSamplesAreDrawnButGapsAreNot() {
        TrendPlot plot;
        prepare(plot, {{atSecond(-50), 1},
                       {atSecond(20), 1},
                       {atSecond(20.001), 9},
                       {atSecond(20.002), 1},
                       {atSecond(30), 1},
                       Sample::gap(atSecond(30.001)),
                       {atSecond(50), 2},
                       Sample::gap(atSecond(51)),
                       {atSecond(70), 3},
                       {atSecond(500), 4}});
        QVERIFY(plot.plotArea().width() > 800);
        QVERIFY(inkAt(plot, 10) >= 2);
        QVERIFY(inkAt(plot, 20) > 200);
        QCOMPARE(inkAt(plot, 40), 0);
        QVERIFY(inkAt(plot, 50) >= 2);
        QCOMPARE(inkAt(plot, 60), 0);
        QVERIFY(inkAt(plot, 95) >= 2);
    }

    void draggingPansUnlessItHoldsACursor() {
        TrendPlot plot;
        prepare(plot, {});
        plot.setCursors(TimeRange{atSecond(20), atSecond(40)});
        drag(plot, 20, 60);
        QVERIFY(isNear(plot.content().cursors.value().from, 40) &&
                isNear(plot.content().cursors.value().to, 60));
        drag(plot, 10, 30);
        QVERIFY(isNear(plot.range().from, -20));
        QCOMPARE(plot.range().span(), 100s);
    }

    void theWheelZoomsAboutThePointerAndKeysDoTheSame() {
        TrendPlot plot;
        prepare(plot, {});
        const QPointF at(plot.xOf(atSecond(75)), 100);
        QWheelEvent wheel(at, at, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&plot, &wheel);
        QCOMPARE(plot.range().span(), 80s);
        QVERIFY(isNear(plot.timeAt(at.x()), 75));
        QTest::keyClick(&plot, Qt::Key_Right);
        QVERIFY(isNear(plot.range().from, 23));
        QTest::keyClicks(&plot, "++++++");
        QCOMPARE(plot.range().span(), TrendPlot::kShortestSpan);
    }

    void theLiveTrendKeepsTenMinutesAndShowsSilenceAsAGap() {
        LiveTrend trend;
        const int pen = trend.addPen("PV", "°C", false);
        for (int second = 0; second < 5000; ++second) {
            trend.append(pen, atSecond(second), second);
        }
        QCOMPARE(trend.samples(pen).size(), 601U);
        trend.append(pen, atSecond(5100), 1);
        QVERIFY((trend.samples(pen).end() - 2)->isGap());
        trend.show();
        QCOMPARE(trend.findChild<TrendPlot*>()->range().to, atSecond(5100));
    }

    void theHourThatComesTwiceIsToldApart() {
        const QByteArray zone = qgetenv("TZ");
        const auto restore = qScopeGuard([&] { zone.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", zone); });
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        const UtcTime change = std::chrono::sys_days(std::chrono::year(2026) / 10 / 25) + 1h;
        if (localTimeOf(change).offsetFromUtc() != 3600) {
            QSKIP("This system does not take its time zone from TZ.");
        }
        QCOMPARE(trendTimeText(change - 30min), "2026-10-25 02:30:00 UTC+02:00");
        QCOMPARE(trendTimeText(change + 30min), "2026-10-25 02:30:00 UTC+01:00");
        QCOMPARE(trendTimeText(change + 90min), "2026-10-25 03:30:00");
    }

    void spansAndValuesReadNaturally() {
        QCOMPARE(trendValueText(-0.01, 1, "°C"), "0.0 °C");
        QCOMPARE(trendValueText(99'999'999, -1), "99999999");
        QCOMPARE(trendValueText(std::nullopt, 1, "°C"), "–");
    }
};

PANELSIDE_TEST(TrendPlotTest)
#include "trend_plot_test.moc"
