#pragma once

#include <QJsonDocument>
#include <QTemporaryDir>

#include "app/storage/trends/sqlite_history.h"
#include "core/trends/recording_gaps.h"
#include "tests/support/cli_run.h"
#include "tests/support/files.h"

namespace panelside::test {

/// panelside-cli, running beside the test.
class CliProcess : public QProcess {
public:
    explicit CliProcess(const QStringList& arguments) { start(programPath("panelside-cli"), arguments); }
    CliProcess(const CliProcess&) = delete;
    CliProcess& operator=(const CliProcess&) = delete;
    ~CliProcess() override { crash(); }

    void crash() {
        kill();
        waitForFinished();
    }

    /// Skips its lines up to the next that holds the text.
    bool says(const QByteArray& text) {
        return QTest::qWaitFor(
                   [&] {
                       while (!isHeard_ && canReadLine()) {
                           isHeard_ = readLine().contains(text);
                       }
                       return isHeard_;
                   },
                   30'000) &&
               std::exchange(isHeard_, false);
    }

private:
    bool isHeard_ = false;
};

/// A project with one fast pen, on an oven in another process.
struct RecordedProject {
    RecordedProject() {
        putContent(path, R"({"format": "panelside-project", "version": 1, "nextId": 3,
            "links": [{"id": 1, "medium": "tcp", "host": "127.0.0.1", "framing": "tcp", "timeoutMs": 5000, "port": )" +
                             oven.endpoint().section(':', 1).toStdString() + R"(}],
            "devices": [{"id": 2, "name": "Oven", "type": "p900x", "link": 1, "unit": 1}],
            "sections": {"trends": {"offered": [2],
                "pages": [{"name": "All", "pens": [{"device": 2, "point": "SV", "periodMs": 100}]}]}}})");
    }

    QStringList verb(const QString& name, const QStringList& arguments = {}) const {
        return QStringList{name, "--json", "--project", path} + arguments;
    }

    std::unique_ptr<History> history() const { return openHistory(historyPath.toStdString()).value(); }

    /// "recorder closed window": who started, and why it stopped.
    QString story(int device = 0) const {
        QStringList words;
        for (const HistoryEvent& event : QFile::exists(historyPath)
                                             ? history()->events(recording::kFamily, kAllTime, 100).value()
                                             : std::vector<HistoryEvent>()) {
            if (const std::string word = event.fact("program") + event.fact("reason");
                event.device == device) {
                words << (word.empty() ? "back" : QString::fromStdString(word));
            }
        }
        return words.join(' ');
    }

    CliSimulator oven{"p900x"};
    QTemporaryDir folder;
    QString path = folder.filePath("炉 1.panelside");
    QString historyPath = folder.filePath("炉 1.history");
};

}  // namespace panelside::test
