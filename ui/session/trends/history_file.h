#pragma once

#include <QObject>

#include "core/trends/history_writer.h"

namespace panelside {

/// historyPathOf() for Qt's strings.
QString historyPathFor(const QString& projectPath);

/// The history of the open project: its writer, a reader for the window's thread, and what is wrong.
class HistoryFile : public QObject {
    Q_OBJECT

public:
    /// A `provisional` file belongs to a project that is not saved yet, and goes once it has been moved.
    HistoryFile(HistoryOpener open, QString path, bool provisional);

    const QString& path() const { return path_; }
    HistoryWriter& writer();
    /// Null while nothing is recorded, if the file cannot be used, or while a migration shrinks it.
    History* reader();
    /// Why samples are not being stored, or not where they belong.
    std::optional<Error> problem() const;
    bool isFailing() const { return !storing_; }

    /// The share of an older file that is converted, while that is under way.
    std::optional<double> migrationProgress() const { return migration_; }

    void mark(Mark mark);
    /// Stores them without the usual wait.
    void log(std::vector<HistoryEvent> events);
    /// Ends a series whose point has changed its meaning. The samples so far stay under "name@time".
    void retireSeries(const SeriesKey& key, const std::string& unit);
    /// Runs on the writer's thread.
    void change(std::function<Status(History&)> task);
    /// A file that is there already belonged to a project that was overwritten, and is renamed.
    void moveTo(const QString& path);

signals:
    /// There is more to read, or problem() or migrationProgress() has changed.
    void stored();
    /// A mark(), a log() or a change() is done.
    void edited();
    void seriesRetired(const panelside::HistoryEvent& event);

private:
    HistoryWriter::Report onThisThread(std::function<void(const Status&)> work);
    void showMigration(std::optional<double> done);
    void arriveAt(const QString& path);

    HistoryOpener open_;
    QString path_;
    bool provisional_;
    Status storing_;
    Status reading_;
    Status moving_;
    std::optional<double> migration_;
    std::unique_ptr<History> reader_;
    // Last, so that its thread ends first.
    std::unique_ptr<HistoryWriter> writer_;
};

}  // namespace panelside
