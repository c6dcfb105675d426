#pragma once

#include <QDialog>

#include "core/devices/candidates.h"

class QButtonGroup;
class QCheckBox;
class QTableWidget;

namespace panelside {

class Banner;
class LiveDevice;

/// Settles an open question of any device: each answer's readings stand side by side, and the engineer picks
/// the column that agrees with the device's own display.
class QuestionDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens it without waiting. `points` are shown besides the setting's own evidence.
    static QuestionDialog* ask(QWidget* parent, LiveDevice& device, const std::string& setting,
                               std::vector<std::string> points = {});

private:
    QuestionDialog(QWidget* parent, LiveDevice& device, SettingSpec question,
                   std::vector<std::string> points);
    void readCandidatesSoon();
    void showCandidates(const std::vector<Candidate>& candidates);
    void offerForAll(QLayout& layout);
    const std::string& answer() const;
    bool provesOtherwise(int deviceId) const;
    void showConflicts();
    void confirm();

    LiveDevice& device_;
    SettingSpec question_;
    std::vector<std::string> points_;
    QTableWidget* table_;
    QButtonGroup* answers_;
    Banner* status_;
    QCheckBox* forAll_;
    Banner* conflicts_;
};

}  // namespace panelside
