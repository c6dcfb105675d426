#include "ui/widgets/prompts.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QFileIconProvider>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace panelside {
namespace {

/// Qt names file types in the system's language, and has no Chinese for a folder.
class FileTypeNames final : public QFileIconProvider {
    Q_DECLARE_TR_FUNCTIONS(FileTypeNames)

public:
    QString type(const QFileInfo& file) const override {
        return file.isDir() ? tr("Folder") : tr("%1 file").arg(file.suffix().toUpper()).trimmed();
    }
};

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& filter,
                            const std::function<void(const QString&)>& chosen) {
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    const QString folder = QSettings().value("folder", documents).toString();
    // Qt would take a folder that is not there for a file's name.
    auto* dialog = new QFileDialog(parent, title, QDir(folder).exists() ? folder : QDir::homePath(), filter);
    static FileTypeNames typeNames;
    dialog->setIconProvider(&typeNames);
    dialog->setObjectName("fileDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [chosen](const QString& path) {
            QSettings().setValue("folder", QFileInfo(path).absolutePath());
            chosen(path);
        },
        Qt::QueuedConnection);
    return dialog;
}

}  // namespace

void askOpenPath(QWidget* parent, const QString& title, const QString& filter,
                 const std::function<void(const QString&)>& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                 const std::function<void(const QString&)>& chosen) {
    // A suggestion is often made from a device's name, which may hold anything.
    static const QRegularExpression notInFileNames(R"([\\/:*?"<>|])");
    const QString name = QString(suggestedName).replace(notInFileNames, "-");
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(name).suffix());
    dialog->selectFile(name);
    dialog->open();
}

void askToConfirm(QWidget* parent, const QString& question, const QString& action,
                  const std::function<void()>& confirmed) {
    auto* box = new QMessageBox(QMessageBox::Question, "Panelside", question, QMessageBox::Cancel, parent);
    box->setObjectName("confirmation");
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    QPushButton* button = box->addButton(action, QMessageBox::AcceptRole);
    button->setObjectName("confirm");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(button, &QPushButton::clicked, parent, confirmed, Qt::QueuedConnection);
    box->open();
}

}  // namespace panelside
