#pragma once

#include <QDialog>

#include "ui/session/support/support_text.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QMenu;
class QPlainTextEdit;
class QPushButton;

namespace panelside {

class Banner;
class Workspace;

/// Shows a support file whole, and then saves just what it shows. It sends nothing anywhere.
class SupportDialog : public QDialog {
    Q_OBJECT

public:
    SupportDialog(Plant& plant, QWidget* parent);

private:
    void askQuestions();
    /// One job a question, so that polls and writes get the line in between.
    void askNext(LiveDevice& device, std::vector<SettingSpec> questions);
    void finishAsking();
    void showText();
    void save();

    Plant& plant_;
    SupportText text_;
    QLineEdit* remark_;
    QComboBox* device_;
    QCheckBox* withFrames_;
    QPlainTextEdit* preview_;
    Banner* status_;
    QPushButton* save_;
    QString versions_ = SupportText::versions();
    QString failedWrites_;
    QString questions_;
    /// The context of the reading under way, which ends with it.
    std::unique_ptr<QObject> asking_;
};

void addSupportAction(QMenu& menu, Workspace& workspace);

}  // namespace panelside
