#pragma once

#include <QDialog>

#include "core/files/file_store.h"
#include "core/import/register_list.h"

class QCheckBox;
class QLabel;
class QTableView;

namespace panelside {
class Banner;
}

namespace panelside::import {

class ListPreviewModel;
class ReadingForm;

/// Takes a register list from a file or the clipboard, and shows what it makes of each row.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when closed.
    ImportDialog(QWidget* parent, const FileStore& files);

    void accept() override;

signals:
    /// `name` is the file's, and `profile` is for DeviceConfig::profile.
    void imported(const std::string& name, const std::string& profile);

private:
    QLayout* buildSourceRow();
    void followCorrections();
    void openFile(const QString& path, const std::string& encoding);
    void paste();
    void readList();
    void showMeanings();
    void chooseMeaning(std::size_t column, Column meaning);
    void showSummary();

    const FileStore& files_;
    /// Empty for pasted text.
    QString path_;
    DecodedText text_;
    /// What the engineer has corrected.
    ListOptions options_;

    QLabel* source_;
    ReadingForm* form_;
    ListPreviewModel* model_;
    QTableView* table_;
    Banner* notices_;
    Banner* summary_;
    QCheckBox* skipBad_;
    QPushButton* next_ = nullptr;
};

}  // namespace panelside::import
