#pragma once

#include <QJsonValue>
#include <QProcess>

namespace panelside::test {

struct CliResult {
    /// -1 if it crashed or did not end.
    int status = -1;
    QString out;
    QString err;

    QJsonValue json() const;
};

/// Runs the real panelside-cli to its end. `environment` holds "NAME=value".
CliResult runCli(const QStringList& arguments, const QStringList& environment = {});

/// `panelside-cli simulate` on a free loopback port, for as long as this lives.
class CliSimulator {
public:
    explicit CliSimulator(const QString& type, const QStringList& options = {});
    ~CliSimulator() { stop(); }

    /// "127.0.0.1:PORT"
    const QString& endpoint() const { return endpoint_; }
    /// Runs a verb against it.
    CliResult run(const QString& verb, const QStringList& arguments) const;
    /// Returns what it said of broken rules.
    QString stop();

private:
    QString type_;
    QProcess process_;
    QString endpoint_;
};

}  // namespace panelside::test
