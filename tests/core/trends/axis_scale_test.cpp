#include "core/trends/axis_scale.h"

#include "tests/support/registry.h"

using namespace panelside;

class AxisScaleTest : public QObject {
    Q_OBJECT

    static AxisRange fitted(const Point& point, double min, double max) {
        return fitAxis(scaleFor(point), {.min = min, .max = max, .count = 2}).value();
    }

private slots:
    void noiseDoesNotFillThePlot() {
        for (const Point& point :
             {Point{.unit = "°C", .scale = Decimal(1, 1)}, Point{.unit = "°C", .type = ValueType::F32},
              Point{.type = ValueType::F32}}) {
            const AxisRange axis = fitted(point, 99.8, 100.2);
            QVERIFY(axis.min < 99 && axis.max > 101 && axis.max < 110);
        }
    }

    void aLargeCountStillShowsItsSteps() {
        const AxisRange axis = fitted({.type = ValueType::U32}, 4'000'000'000, 4'000'000'020);
        QVERIFY(axis.max - axis.min < 25);
        QVERIFY(fitted({}, 0, 2).min > -1);
        QCOMPARE(wholeTickStep(0.25), 1);
        QCOMPARE(wholeTickStep(2.5), 5);
        QCOMPARE(wholeTickStep(51), 100);
    }

    void anOutputShowsAllOfItsRange() {
        const AxisRange axis = fitted({.unit = "%", .min = Decimal(0), .max = Decimal(100)}, 41, 42);
        QCOMPARE(axis.min, -2);
        QCOMPARE(axis.max, 102);
    }
};

PANELSIDE_TEST(AxisScaleTest)
#include "axis_scale_test.moc"
