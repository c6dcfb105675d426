#include "ui/report/logo.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

#include "core/files/file_store.h"
#include "core/report/errors.h"

namespace panelside {

Result<std::string> loadLogo(const QString& path) {
    // 300 dots an inch in the corner of the page.
    constexpr QSize largest(600, 200);
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    const QFileInfo file(path);
    QImage image =
        file.isFile() && file.size() <= static_cast<qint64>(kMaxFileBytes) ? reader.read() : QImage();
    if (image.width() > largest.width() || image.height() > largest.height()) {
        image = image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer png;
    if (image.isNull() || !png.open(QIODevice::WriteOnly) || !image.save(&png, "PNG")) {
        return fail(errc::kNoLogo, {{"file", path.toStdString()}});
    }
    return png.data().toBase64().toStdString();
}

QImage logoImage(const std::string& kept) {
    return QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(kept)), "PNG");
}

}  // namespace panelside
