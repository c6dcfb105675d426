#include "app/transport/line_notes.h"

#include <QDateTime>
#include <QFile>

#include "core/modbus/pending_requests.h"
#include "ui/session/line_cache.h"

namespace panelside {
namespace {

constexpr qint64 kLongestNote = 1 << 20;

void removeOldNotes() {
    const auto longest = std::chrono::ceil<std::chrono::seconds>(modbus::kLatestReply).count();
    for (const QFileInfo& note : lineCacheFolder().entryInfoList({"*.v1"}, QDir::Files)) {
        if (note.lastModified().secsTo(QDateTime::currentDateTimeUtc()) > longest) {
            QFile::remove(note.filePath());
        }
    }
}

}  // namespace

void saveLineNote(const QString& line, const std::string& note) {
    // Not a QSaveFile: its flush to the disk would hold up the line, and a note need not outlive a reboot.
    QFile file(lineCachePath(line, ".v1"));
    if (note.empty()) {
        file.remove();
    } else if (lineCacheFolder().mkpath(".") && file.open(QIODevice::WriteOnly)) {
        file.write(note.data(), std::ssize(note));
    }
}

std::string loadLineNote(const QString& line) {
    removeOldNotes();
    QFile file(lineCachePath(line, ".v1"));
    return file.open(QIODevice::ReadOnly) ? file.read(kLongestNote).toStdString() : std::string();
}

}  // namespace panelside
