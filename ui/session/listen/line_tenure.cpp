#include "ui/session/listen/line_tenure.h"

#include <QFileInfo>

#include "ui/session/line_cache.h"

namespace panelside {
namespace {

constexpr std::chrono::seconds kTenureRenewal(1);
// Outlasts a crash and the next program's start, and hardly a move to another cabinet.
constexpr std::chrono::seconds kTenureLasts(10);

}  // namespace

LineTenure::LineTenure(const LinkConfig& link, Clock& clock)
    : path_(lineCachePath(QString::fromStdString(link.port), ".master")), clock_(clock) {}

bool LineTenure::isRecent() const {
    QFile file(path_);
    if (!file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const auto age = clock_.utcNow() - UtcTime(Millis(file.read(32).toLongLong()));
    return age >= Millis(0) && age < kTenureLasts;
}

void LineTenure::renew() {
    if (renewed_ && clock_.now() - *renewed_ < kTenureRenewal) {
        return;
    }
    renewed_ = clock_.now();
    // Not a QSaveFile, whose flush would hold up the line. A lost note costs only a second of listening.
    QFile file(path_);
    if (QFileInfo(path_).dir().mkpath(".") && file.open(QIODevice::WriteOnly)) {
        file.write(QByteArray::number(static_cast<qint64>(clock_.utcNow().time_since_epoch().count())));
    }
}

}  // namespace panelside
