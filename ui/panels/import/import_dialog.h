#pragma once

#include <QDialog>

#include "ui/session/import/list_session.h"

class QCheckBox;
class QLabel;
class QTableView;

namespace panelside {
class Banner;
}

namespace panelside::import {

class ListPreviewModel;
class QuestionList;
class ReadingForm;

/// Takes a register list from a file or the clipboard, shows what it makes of each row, and asks what the
/// list leaves open. It changes nothing in the project.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when closed. With a device's id, that device is read for evidence.
    ImportDialog(QWidget* parent, Plant& plant, int deviceId = 0);

    void accept() override;
    /// Where the device was read, if it was.
    const std::optional<DevicePlace>& place() const { return session_->place(); }

signals:
    /// `name` is the file's.
    void imported(const std::string& name, const panelside::OwnProfile& profile);

private:
    QLayout* buildSourceRow();
    QWidget* buildQuestionSide(Plant& plant, int deviceId);
    void followCorrections();
    void followSession();
    void showList();
    void showMeanings();
    void chooseMeaning(std::size_t column, Column meaning);
    void showSummary();

    ListSession* session_;
    QLabel* source_;
    ReadingForm* form_;
    ListPreviewModel* model_;
    QTableView* table_;
    QuestionList* questions_;
    Banner* deviceProblem_;
    QWidget* questionSide_ = nullptr;
    Banner* notices_;
    Banner* summary_;
    QCheckBox* skipBad_;
    QPushButton* readDevice_ = nullptr;
    QPushButton* next_ = nullptr;
    std::optional<Error> openFailure_;
};

}  // namespace panelside::import
