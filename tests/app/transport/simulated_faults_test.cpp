#include <QJsonObject>

#include "tests/support/cli_run.h"
#include "tests/support/registry.h"

using namespace panelside;

/// The real command line at both ends of a bad line.
class SimulatedFaultsTest : public QObject {
    Q_OBJECT

    static QStringList words(const QString& text) { return text.split(' '); }

private slots:
    void valuesSurvive_data() {
        QTest::addColumn<QString>("framing");
        QTest::newRow("--fault echo --fault batches --fault noise-before") << "rtu";
        QTest::newRow("--fault repeat --fault frame-before --pace 19200") << "rtu";
        QTest::newRow("--fault stale --fault split --fault busy/3") << "ascii";
        QTest::newRow("--fault length-long --fault stale --fault hang-up@6") << "tcp";
        QTest::newRow("--fault ascii-angle") << "ascii";
    }

    void valuesSurvive() {
        QFETCH(QString, framing);
        const test::CliSimulator device("generic",
                                        words("--framing " + framing + " " + QTest::currentDataTag()));
        const QString link = "--timeout 20000 --framing " + framing;
        const QJsonObject expected{{"hr:0", 11}, {"hr:200", 0}, {"hr:400", 0}};
        QCOMPARE(device.run("write", words(link + " hr:0=11")).status, 0);
        QCOMPARE(device.run("read", words(link + " --json hr:0 hr:200 hr:400")).json(), QJsonValue(expected));
    }

    void theEchoOfARawWriteToAnAbsentUnitIsNoSuccess() {
        const test::CliSimulator device("generic", words("--framing rtu --fault echo"));
        const auto result = device.run("raw", words("--framing rtu --timeout 500 --unit 9 --yes 06000403E8"));
        QCOMPARE(result.status, 1);
        QCOMPARE(result.out, "");
        QVERIFY2(result.err.contains("may have carried it out"), qPrintable(result.err));
    }

    void aDeviceWithQuirksSaysWhichSettingItNeeds() {
        const test::CliSimulator device("generic", words("--fault transaction-zero --fault request-gap=20"));
        const auto raw = device.run("raw", words("--timeout 1500 --retries 0 0300000001"));
        QCOMPARE(raw.status, 1);
        QVERIFY2(raw.err.contains("Received: 00 00 00 00 00 05 01 03 02 00 00"), qPrintable(raw.err));
        QVERIFY2(raw.err.contains("ignore-transaction-id=on"), qPrintable(raw.err));
        const auto cured =
            words("--timeout 20000 --set ignore-transaction-id=on --set request-gap=40 hr:0=11");
        QCOMPARE(device.run("write", cured).status, 0);
    }

    void aBroadcastNeedsConsentAndIsCarriedOut() {
        const test::CliSimulator device("generic", words("--framing rtu"));
        QCOMPARE(device.run("raw", words("--framing rtu --broadcast 0600040064")).status, 3);
        QCOMPARE(device.run("raw", words("--framing rtu --broadcast --yes 0600040064")).status, 0);
        QCOMPARE(device.run("raw", words("--framing rtu --timeout 20000 0300040001")).out, "03 02 00 64\n");
    }

    void aFaultThatCannotBeHadIsRefused() {
        for (const char* fault : {"gremlins", "late=soon", "cut/0", "cut%101", "flip"}) {
            const auto result = test::runCli(words(QString("simulate --listen 0 --fault ") + fault));
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains(fault), qPrintable(result.err));
        }
    }
};

PANELSIDE_TEST(SimulatedFaultsTest)
#include "simulated_faults_test.moc"
