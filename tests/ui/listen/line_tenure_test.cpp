#include "ui/session/listen/line_tenure.h"

#include "tests/support/registry.h"

using namespace panelside;

class LineTenureTest : public QObject {
    Q_OBJECT

private slots:
    void passesToTheNextProgramOnThatPortForTenSeconds() {
        ManualClock clock;
        const LinkConfig line{.port = "COM3"};
        QVERIFY(!LineTenure(line, clock).isRecent());
        LineTenure master(line, clock);
        master.renew();
        clock.sleepFor(std::chrono::seconds(9));
        QVERIFY(LineTenure(line, clock).isRecent());
        QVERIFY(!LineTenure({.port = "COM4"}, clock).isRecent());
        clock.sleepFor(std::chrono::seconds(1));
        QVERIFY(!LineTenure(line, clock).isRecent());
        master.renew();
        QVERIFY(LineTenure(line, clock).isRecent());
    }
};

PANELSIDE_TEST(LineTenureTest)
#include "line_tenure_test.moc"
