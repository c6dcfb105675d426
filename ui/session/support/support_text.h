#pragma once

#include <QCoreApplication>

#include "core/changelog/change_log.h"
#include "ui/session/support/question_evidence.h"
#include "ui/text/monitor/traffic_text.h"

namespace panelside {

class LiveDevice;
class Plant;

/// The parts of a support file, as plain text in the user's language. Keys and error codes stand in brackets,
/// for a reader who does not know that language. It holds no PIN, account name or history.
class SupportText {
    Q_DECLARE_TR_FUNCTIONS(SupportText)

public:
    static constexpr std::size_t kMostFrames = 500;
    static constexpr int kMostErrors = 50;

    /// Takes the plant's state and traffic as they are now.
    explicit SupportText(Plant& plant);

    static QString versions();
    const QString& linksAndDevices() const { return linksAndDevices_; }
    QString errors() const;
    QString frames() const;
    static QString failedWrites(const Result<std::vector<ChangeRecord>>& records);
    static QString questionsHeading(const LiveDevice& device);
    QString question(const QuestionEvidence& evidence) const;
    static QString coded(const Error& error);

private:
    static QString linkLines(const LinkConfig& link, const LinkHealth& health);
    static QString deviceLines(const LiveDevice& device);

    QString linksAndDevices_;
    TrafficText trafficText_;
    std::vector<RecordPtr> traffic_;
};

}  // namespace panelside
