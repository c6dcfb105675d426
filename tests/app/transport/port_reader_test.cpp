#include "app/transport/port_reader.h"

#include <deque>

#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

namespace {

/// Waits as QSerialPort does on Windows, where a read is an event and then a transfer, each a completion.
class CompletingPort : public QSerialPort {
public:
    /// With neither bytes nor an error, it is an event or an empty transfer.
    struct Completion {
        QByteArray bytes;
        SerialPortError error = NoError;
    };

    CompletingPort() { setOpenMode(ReadOnly | Unbuffered); }
    ~CompletingPort() override { setOpenMode(NotOpen); }

    qint64 bytesAvailable() const override { return received_.size(); }

    bool waitForReadyRead(int milliseconds) override {
        ++waits;
        do {
            if (completions.empty()) {
                report(TimeoutError, "Timed out");
                return false;
            }
            const Completion next = completions.front();
            completions.pop_front();
            received_ += next.bytes;
            if (next.error != NoError) {
                report(next.error, "Unplugged");
            }
        } while (received_.isEmpty() && milliseconds > 0);
        return !received_.isEmpty();
    }

    void report(SerialPortError error, const QString& text) {
        setErrorString(text);
        emit errorOccurred(error);
    }

    std::deque<Completion> completions;
    int waits = 0;

protected:
    qint64 readData(char* data, qint64 size) override {
        const QByteArray taken = received_.left(size);
        received_.remove(0, taken.size());
        std::copy(taken.begin(), taken.end(), data);
        return taken.size();
    }

private:
    QByteArray received_;
};

}  // namespace

class PortReaderTest : public QObject {
    Q_OBJECT

private slots:
    void aLookWithNoWaitFindsAStrayFrame() {
        for (const int before : {1, 3}) {
            CompletingPort port;
            port.completions.resize(before);
            port.completions.push_back({"\x01\x83"});
            Bytes bytes;
            QVERIFY(PortReader(port).read(bytes, 0ms));
            QCOMPARE(toHex(bytes), "01 83");
        }
    }

    void silenceCostsOneWait() {
        CompletingPort port;
        Bytes bytes;
        QVERIFY(PortReader(port).read(bytes, 0ms));
        QVERIFY(bytes.empty());
        QCOMPARE(port.waits, 1);
    }

    void aTimeOutDoesNotHideAPulledPlug() {
        for (const auto error :
             {QSerialPort::ResourceError, QSerialPort::PermissionError, QSerialPort::UnknownError}) {
            CompletingPort port;
            PortReader reader(port);
            port.completions.push_back({.error = error});
            Bytes bytes;
            QVERIFY(!reader.read(bytes, 100ms));
            QCOMPARE(port.errorString(), "Timed out");
            QCOMPARE(reader.fault().value(), "Unplugged");
        }
    }

    void aFaultDuringAWriteFailsTheNextRead() {
        CompletingPort port;
        PortReader reader(port);
        port.report(QSerialPort::ResourceError, "Unplugged");
        Bytes bytes;
        QVERIFY(!reader.read(bytes, 100ms));
        reader.forgetFault();
        QVERIFY(reader.read(bytes, 100ms));
    }
};

PANELSIDE_TEST(PortReaderTest)
#include "port_reader_test.moc"
