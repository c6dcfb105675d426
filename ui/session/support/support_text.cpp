#include "ui/session/support/support_text.h"

#include <QDateTime>
#include <QLocale>
#include <QSysInfo>

#include "ui/session/clocks/zones.h"
#include "ui/session/live_device.h"
#include "ui/session/monitor/plant_traffic.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

QString supportPart(const QString& heading, const QStringList& lines) {
    return QString("\n== %1 ==\n%2\n")
        .arg(heading, lines.isEmpty() ? SupportText::tr("None.") : lines.join('\n'));
}

QString settingsLine(const Settings& settings) {
    QStringList pairs;
    for (const auto& [key, value] : settings) {
        pairs += QString("%1=%2").arg(qs(key), qs(value));
    }
    return pairs.join(' ');
}

QString optionText(const SettingSpec& question, const std::string& key) {
    const auto option = std::find_if(question.options.begin(), question.options.end(),
                                     [&](const SettingOption& each) { return each.key == key; });
    return option == question.options.end() ? "—" : QString("%1 [%2]").arg(localized(option->label), qs(key));
}

}  // namespace

SupportText::SupportText(Plant& plant) : trafficText_(trafficTextOf(plant)) {
    const TrafficLog& log = plant.part<PlantTraffic>().log();
    traffic_ = log.after(0);
    QStringList lines;
    for (const LinkConfig& link : plant.project().links) {
        lines += linkLines(link, log.health(link.id, systemClock().utcNow()));
        for (const LiveDevice* device : plant.devicesOn(link.id)) {
            lines += deviceLines(*device);
        }
    }
    linksAndDevices_ = supportPart(tr("Links and devices"), lines);
}

QString SupportText::coded(const Error& error) {
    QStringList codes;
    for (const Error* each = &error; each != nullptr; each = each->cause.get()) {
        codes += qs(each->id);
    }
    return QString("%1 [%2]").arg(describe(error).simplified(), codes.join(' '));
}

QString SupportText::versions() {
    return supportPart(
        tr("Versions"),
        {"Panelside " + QCoreApplication::applicationVersion(), QString("Qt %1").arg(qVersion()),
         QStringList{QSysInfo::prettyProductName(), QSysInfo::kernelVersion(),
                     QSysInfo::currentCpuArchitecture(), QLocale::system().name()}
             .join(" · "),
         QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm:ss · ") +
             zoneText(QTimeZone::systemTimeZone())});
}

QString SupportText::linkLines(const LinkConfig& link, const LinkHealth& health) {
    const auto flag = [](bool isSet) { return isSet ? "yes" : "no"; };
    Settings settings = {{"medium", std::string(mediumName(link.medium))},
                         {"framing", std::string(framingName(link.framing))},
                         {"timeout", std::to_string(link.timeoutMs)},
                         {"retries", std::to_string(link.retries)},
                         {"echo", flag(link.echo)},
                         {"listen-only", flag(link.listenOnly)},
                         {"simulated", flag(link.simulated)}};
    if (link.isSerial()) {
        settings.insert({{"rts", std::string(controlLineName(link.rts))},
                         {"dtr", std::string(controlLineName(link.dtr))},
                         {"listen-first", flag(link.listenFirst)}});
    }
    const Tally& total = health.total;
    const QString tally =
        tr("In the last minute: requests %1, replies %2, time-outs %3, damaged %4, refused %5")
            .arg(total.requests)
            .arg(total.replies)
            .arg(total.timeouts)
            .arg(total.damaged)
            .arg(total.refusals);
    return QString("%1 [%2]\n  %3").arg(Display::link(link), settingsLine(settings), tally);
}

QString SupportText::deviceLines(const LiveDevice& device) {
    const DeviceStatus& status = device.status();
    const QString state = status.state == DeviceStatus::State::Online    ? tr("Online")
                          : status.state == DeviceStatus::State::Offline ? tr("Offline")
                                                                         : tr("Not asked yet");
    QStringList lines = {"  " + tr("%1: %2 [%3], unit %4, %5")
                                    .arg(device.name(), localized(device.catalog().profile().name),
                                         qs(device.config().type), QString::number(device.config().unit),
                                         state)};
    if (!device.config().settings.empty()) {
        lines += tr("Its settings: [%1]").arg(settingsLine(device.config().settings));
    }
    if (!status.provenAnswers.empty()) {
        lines += tr("Proven by reading: [%1]").arg(settingsLine(status.provenAnswers));
    }
    for (const std::optional<Error>& error : {status.error, status.mismatch, status.upkeepError}) {
        if (error) {
            lines += coded(*error);
        }
    }
    return lines.join("\n    ");
}

QString SupportText::errors() const {
    QStringList lines;
    for (auto each = traffic_.rbegin(); each != traffic_.rend() && lines.size() < kMostErrors; ++each) {
        if (const TrafficRecord& record = **each; TrafficText::isProblem(record)) {
            const std::optional<Error>& error = record.traffic.error;
            lines.prepend(error ? QString("%1 [%2]").arg(trafficText_.line(record), qs(error->id))
                                : trafficText_.line(record));
        }
    }
    return supportPart(tr("Latest errors on the links"), lines);
}

QString SupportText::frames() const {
    const auto latest = std::span(traffic_).last(std::min(traffic_.size(), kMostFrames));
    return supportPart(tr("Latest frames"),
                       latest.empty() ? QStringList() : QStringList(trafficText_.lines(latest).trimmed()));
}

QString SupportText::failedWrites(const Result<std::vector<ChangeRecord>>& records) {
    QStringList lines;
    if (!records) {
        lines += coded(records.error());
    }
    for (const ChangeRecord& record : records.value_or(std::vector<ChangeRecord>())) {
        const JournalEntry& entry = record.entry;
        lines.prepend(
            QStringList{QDateTime::fromMSecsSinceEpoch(entry.time.time_since_epoch().count())
                            .toString("yyyy-MM-dd HH:mm:ss"),
                        qs(entry.deviceName),
                        QString("[%1] %2 → %3").arg(qs(entry.point), qs(entry.oldText), qs(entry.newText)),
                        Display::outcome(record.outcome), record.error ? coded(*record.error) : QString()}
                .join('\t'));
    }
    return supportPart(tr("Latest writes that were not confirmed"), lines);
}

QString SupportText::questionsHeading(const LiveDevice& device) {
    return supportPart(
        tr("Open questions of %1").arg(device.name()),
        {tr("Each is read once under every possible answer. Say above what the device's own display shows.")});
}

QString SupportText::question(const QuestionEvidence& evidence) const {
    const SettingSpec& question = evidence.question;
    QStringList lines = {QString("\n-- %1 [%2] --").arg(localized(question.label), qs(question.key)),
                         tr("The engineer's answer: %1").arg(optionText(question, evidence.given)),
                         tr("The answer that reading proved: %1").arg(optionText(question, evidence.proven))};
    for (const Candidate& candidate : evidence.candidates) {
        lines += optionText(question, candidate.option.key);
        for (const Reading& reading : candidate.readings) {
            lines += QString("  %1\t%2\t%3")
                         .arg(Display::title(*reading.point), Display::address(*reading.point),
                              reading.error ? coded(*reading.error) : Display::reading(reading));
        }
    }
    lines += evidence.frames.empty() ? tr("Reading cannot tell these answers apart.") + '\n'
                                     : trafficText_.lines(evidence.frames);
    return lines.join('\n');
}

}  // namespace panelside
