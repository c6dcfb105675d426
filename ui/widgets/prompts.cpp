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

constexpr const char* kOnlyFolderProperty = "onlySaveFolder";

QString onlyFolderOf(const QWidget* widget) {
    while (widget != nullptr && widget->parentWidget() != nullptr) {
        widget = widget->parentWidget();
    }
    return widget != nullptr ? widget->property(kOnlyFolderProperty).toString() : QString();
}

void offerNewFile(QWidget* parent, const QDir& folder, const QString& name,
                  const std::function<void(const QString&)>& chosen) {
    const QFileInfo wanted(name);
    QString path = folder.filePath(name);
    for (int number = 2; QFileInfo::exists(path); ++number) {
        path = folder.filePath(
            QString("%1 (%2).%3").arg(wanted.completeBaseName(), QString::number(number), wanted.suffix()));
    }
    askToConfirm(parent,
                 QCoreApplication::translate("Prompts", "Save as %1?").arg(QDir::toNativeSeparators(path)),
                 QCoreApplication::translate("Prompts", "&Save"), [folder, path, chosen] {
                     // If this fails, so does the saving, which says why.
                     folder.mkpath(".");
                     chosen(path);
                 });
}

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
    if (!onlyFolderOf(parent).isEmpty()) {
        // The system's own dialog cannot be kept from deleting.
        dialog->setOptions(QFileDialog::DontUseNativeDialog | QFileDialog::ReadOnly);
    }
    dialog->open();
}

void askSavePath(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                 const std::function<void(const QString&)>& chosen) {
    // A suggestion is often made from a device's name, which may hold anything.
    static const QRegularExpression notInFileNames(R"([\\/:*?"<>|])");
    const QString name = QString(suggestedName).replace(notInFileNames, "-");
    if (const QString folder = onlyFolderOf(parent); !folder.isEmpty()) {
        offerNewFile(parent, folder, name, chosen);
        return;
    }
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(name).suffix());
    dialog->selectFile(name);
    dialog->open();
}

void protectFiles(QWidget& window, const QString& folder) {
    window.setProperty(kOnlyFolderProperty, folder);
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
