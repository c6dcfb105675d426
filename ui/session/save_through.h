#pragma once

#include <QSaveFile>
#include <functional>

#include "core/files/errors.h"

namespace panelside {

/// The file's own reason, unless `done`.
inline Status savedIf(bool done, const QSaveFile& file) {
    return done ? Status()
                : fail(errc::kCannotSave, {{"file", file.fileName().toStdString()},
                                           {"detail", file.errorString().toStdString()}});
}

inline Status writeAll(QSaveFile& file, std::string_view bytes) {
    return savedIf(file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes), file);
}

/// Replaces the file by what `write` puts into it, whole or not at all. Windows replaces no file that is
/// open, so after that failure it starts anew for as long as `tryAgain` says, given the number of tries so
/// far.
inline Status saveThrough(const QString& path, const std::function<Status(QSaveFile&)>& write,
                          const std::function<bool(int)>& tryAgain = {}) {
    for (int tries = 1;; ++tries) {
        QSaveFile file(path);
        Status saved = savedIf(file.open(QIODevice::WriteOnly), file)
                           .and_then([&] { return write(file); })
                           .and_then([&] { return savedIf(file.commit(), file); });
        if (saved || file.error() != QFileDevice::RenameError || !tryAgain || !tryAgain(tries)) {
            return saved;
        }
    }
}

}  // namespace panelside
