#pragma once

#include "app/host/meeting_place.h"

namespace panelside {

/// As makeStream, for a line that one program of this user may use at a time. It asks for the line, and holds
/// it until it is destroyed. While another program keeps the line, open() fails with errc::kLineInUse. A verb
/// waits here for its turn, for as long as `keepWaiting(time waited)` says.
std::unique_ptr<modbus::ByteStream> sharedStream(const LinkConfig& config, Role role,
                                                 const std::function<bool(Duration)>& keepWaiting = {});

/// While one lives, no stream of this program takes that line anew.
class LineLoan {
public:
    explicit LineLoan(QString line);
    ~LineLoan();
    LineLoan(const LineLoan&) = delete;
    LineLoan& operator=(const LineLoan&) = delete;

    const QString& line() const { return line_; }

private:
    QString line_;
};

}  // namespace panelside
