#pragma once

#include "core/backups/restore_rules.h"

namespace panelside {

enum class Match {
    Same,
    Different,
    /// A side could not be read.
    Unknown,
    OnlyLeft,
    OnlyRight,
};

/// "same", "different", "unknown", "only-left", "only-right"
std::string_view matchName(Match match);

struct ComparedPoint {
    PointPtr point;
    std::optional<Reading> left;
    std::optional<Reading> right;
    Match match = Match::Same;
    /// A measurement or live state, which is shown but is no difference between two set-ups.
    bool isLive = false;
    /// For copying from left to right.
    RestoreRule rule = RestoreRule::Never;
    std::optional<Error> obstacle;
    /// The open question that the right side must answer before it is known where to copy to.
    std::optional<Error> question;

    bool isDifference() const { return match != Match::Same && !isLive; }
    bool canRestore() const { return match == Match::Different && !obstacle && !question; }
    bool waitsForAnswer() const { return match == Match::Different && !obstacle && question; }
};

struct Comparison {
    DeviceBackup left;
    DeviceBackup right;
    std::vector<ComparedPoint> rows;
    /// What the engineer should know first: another unit, or a side that is incomplete.
    std::vector<Error> notices;
};

/// Compares registers, so that a different scale or assumption on one side makes no difference.
Result<Comparison> compareBackups(DeviceBackup left, DeviceBackup right);

/// Reads what the device holds of the backup's points, and of its own. Fails if it reads nothing.
Result<Comparison> compareWithDevice(DeviceBackup saved, Driver& driver, const Progress& progress = {});

}  // namespace panelside
