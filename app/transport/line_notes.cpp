#include "app/transport/line_notes.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QStandardPaths>

#include "core/modbus/pending_requests.h"

namespace panelside {
namespace {

constexpr qint64 kLongestNote = 1 << 20;

QDir noteFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/panelside/lines"};
}

QString notePath(const QString& line) {
    return noteFolder().filePath(QCryptographicHash::hash(line.toUtf8(), QCryptographicHash::Sha1).toHex() +
                                 ".v1");
}

void removeOldNotes() {
    const auto longest = std::chrono::ceil<std::chrono::seconds>(modbus::kLatestReply).count();
    for (const QFileInfo& note : noteFolder().entryInfoList({"*.v1"}, QDir::Files)) {
        if (note.lastModified().secsTo(QDateTime::currentDateTimeUtc()) > longest) {
            QFile::remove(note.filePath());
        }
    }
}

}  // namespace

void saveLineNote(const QString& line, const std::string& note) {
    // Not a QSaveFile: its flush to the disk would hold up the line, and a note need not outlive a reboot.
    QFile file(notePath(line));
    if (note.empty()) {
        file.remove();
    } else if (noteFolder().mkpath(".") && file.open(QIODevice::WriteOnly)) {
        file.write(note.data(), std::ssize(note));
    }
}

std::string loadLineNote(const QString& line) {
    removeOldNotes();
    QFile file(notePath(line));
    return file.open(QIODevice::ReadOnly) ? file.read(kLongestNote).toStdString() : std::string();
}

}  // namespace panelside
