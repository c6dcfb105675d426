#pragma once

#include <QString>

#include "core/modbus/link_config.h"

namespace panelside {

/// Whether a plant of this user has just been a serial line's master, having found it free. Whoever takes
/// the line over then need not listen first, which would stretch the gap in the recording.
class LineTenure {
public:
    LineTenure(const LinkConfig& link, Clock& clock);

    bool isRecent() const;
    /// Cheap enough for every request.
    void renew();

private:
    QString path_;
    Clock& clock_;
    std::optional<Instant> renewed_;
};

}  // namespace panelside
