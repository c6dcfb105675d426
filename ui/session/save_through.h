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

/// Replaces the file by what `write` puts into it, whole or not at all.
inline Status saveThrough(const QString& path, const std::function<Status(QSaveFile&)>& write) {
    QSaveFile file(path);
    return savedIf(file.open(QIODevice::WriteOnly), file).and_then([&] { return write(file); }).and_then([&] {
        return savedIf(file.commit(), file);
    });
}

}  // namespace panelside
