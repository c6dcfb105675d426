#include "ui/text/backups/backup_text.h"

#include "core/points/codec.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"
#include "ui/text/short_list.h"

namespace panelside {

QString BackupText::summary(const DeviceBackup& device) {
    const std::size_t total = device.readings.size();
    return device.isComplete()
               ? tr("Complete. Values: %1.").arg(total)
               : tr("Incomplete. Values read: %1 of %2.").arg(total - device.missing().size()).arg(total);
}

QStringList BackupText::whatIsMissing(const DeviceBackup& device, int mostNames) {
    QStringList lines;
    for (const Error& gap : device.gaps) {
        lines += describe(gap);
    }
    std::map<std::string, std::pair<Error, QStringList>> byReason;
    for (const Reading& reading : device.missing()) {
        byReason.try_emplace(reading.error->id, *reading.error, QStringList()).first->second.second +=
            PointNames::areShownAsTyped() ? qs(reading.point->name) : Display::name(*reading.point);
    }
    for (const auto& entry : byReason) {
        const auto& [reason, names] = entry.second;
        const QString shown = names.mid(0, mostNames).join(", ");
        lines += (names.size() > mostNames
                      ? tr("Missing: %1 and %2 more.").arg(shown, QString::number(names.size() - mostNames))
                      : tr("Missing: %1.").arg(shown)) +
                 " " + describe(reason);
    }
    return lines;
}

std::map<std::string, QString> BackupText::whatWaits(const Catalog& target,
                                                     const std::vector<Error>& questions, int mostNames) {
    std::map<std::string, QStringList> pointsOf;
    for (const Error& question : questions) {
        pointsOf[question.fact("setting")] += PointNames::fromName(question.fact("point"));
    }
    std::map<std::string, QString> sentences;
    for (const auto& [setting, names] : pointsOf) {
        const SettingSpec* spec = target.profile().findSetting(setting);
        sentences[setting] =
            tr("Not restored until “%1” is answered: %2.")
                .arg(spec != nullptr && !spec->label.empty() ? localized(spec->label) : qs(setting),
                     ShortList::of(names, mostNames));
    }
    return sentences;
}

QString BackupText::keptEarlier(const std::string& path) {
    return tr("The complete backup that had this name is now %1.").arg(qs(path));
}

QString BackupText::keptOldValues(const std::string& path) {
    return tr("The old values are saved in %1.").arg(qs(path));
}

QString BackupText::side(const std::optional<Reading>& reading) {
    if (!reading) {
        return "—";
    }
    if (reading->error && isNoValue(*reading->error)) {
        return tr("No value");
    }
    if (!reading->good()) {
        return isHeld(*reading) ? tr("Invalid (%1)").arg(qs(toHex(toBytes(reading->raw)))) : tr("Not read");
    }
    return reading->unconfirmed ? tr("%1 (unconfirmed)").arg(Display::reading(*reading))
                                : Display::reading(*reading);
}

QString BackupText::title(const ComparedPoint& row) {
    return Display::title(row.right && !row.right->point->alias.empty() ? *row.right->point : *row.point);
}

QString BackupText::verdict(const ComparedPoint& row) {
    switch (row.match) {
    case Match::Same:
        return tr("Same");
    case Match::Unknown:
        return tr("Cannot be compared");
    case Match::OnlyLeft:
        return tr("Only in the source");
    case Match::OnlyRight:
        return tr("Only in the target");
    case Match::Different:
        break;
    }
    if (row.obstacle) {
        return row.isLive ? tr("Differs; never restored") : tr("Differs; cannot be restored");
    }
    if (row.question) {
        return tr("Waits for an answer");
    }
    if (row.rule == RestoreRule::OnRequest) {
        return row.point->kind == PointKind::Link ? tr("Link setting; restored only if you pick it")
                                                  : tr("Differs; restored only if you pick it");
    }
    return tr("Differs");
}

}  // namespace panelside
