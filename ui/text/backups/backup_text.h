#pragma once

#include <QCoreApplication>

#include "core/backups/compare.h"

namespace panelside {

/// Backups and comparisons in the user's words, for the window and the command line alike.
class BackupText {
    Q_DECLARE_TR_FUNCTIONS(BackupText)

public:
    /// "Complete: 304 values."
    static QString summary(const DeviceBackup& device);
    /// A line for each reason, with at most `mostNames` of the points that it kept out.
    static QStringList whatIsMissing(const DeviceBackup& device, int mostNames);
    /// For each open question among these, by its key, a sentence with at most `mostNames` of its points.
    static std::map<std::string, QString> whatWaits(const Catalog& target,
                                                    const std::vector<Error>& questions, int mostNames);
    static QString keptEarlier(const std::string& path);
    static QString keptOldValues(const std::string& path);

    /// One side of a compared point, with a star if it rests on an assumption.
    static QString side(const std::optional<Reading>& reading);
    /// A point that was renamed after its backup goes by its new name.
    static QString title(const ComparedPoint& row);
    /// How the sides relate, and what a restore does about it, in a few words.
    static QString verdict(const ComparedPoint& row);
};

}  // namespace panelside
