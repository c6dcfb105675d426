#include "app/cli/backups/plant_diff.h"

#include "app/cli/backups/device_reading.h"
#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "core/backups/backup_file.h"
#include "core/changes/errors.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/error_text.h"
#include "ui/text/fleet/fleet_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct PlantDiff {
    Q_DECLARE_TR_FUNCTIONS(PlantDiff)
};

Result<Comparison> comparePair(const PlantPair& pair, const std::vector<Target>& targets) {
    if (const auto lack = pair.lack()) {
        return fail(*lack);
    }
    if (isInterrupted()) {
        return fail(errc::kCancelled);
    }
    return Connection::open(*std::ranges::find(targets, pair.device, &Target::catalog))
        .and_then([&](const std::unique_ptr<Connection>& open) {
            return compareWithDevice(*pair.saved, open->driver(),
                                     tellingProgress(PlantDiff::tr("Reading %1…").arg(qs(pair.name()))));
        });
}

/// Stands for a whole device, so that an empty array always means that all is as it was.
Json uncomparedJson(const PlantPair& pair, const Error& error) {
    const Match match = !pair.device ? Match::OnlyLeft : !pair.saved ? Match::OnlyRight : Match::Unknown;
    return {{"device", pair.name()},
            {"point", nullptr},
            {"source", nullptr},
            {"target", nullptr},
            {"unit", ""},
            {"match", matchName(match)},
            {"restore", "never"},
            {"error", jsonError(error)}};
}

}  // namespace

Json comparedJson(const ComparedPoint& row) {
    return {{"point", row.point->name},
            {"source", jsonValue(row.left ? row.left->value : std::nullopt)},
            {"target", jsonValue(row.right ? row.right->value : std::nullopt)},
            {"unit", row.point->unit},
            {"match", matchName(row.match)},
            {"restore", row.obstacle                         ? "never"
                        : row.rule == RestoreRule::ByDefault ? "default"
                                                             : "named"}};
}

QStringList comparedRow(const ComparedPoint& row) {
    return {qs(row.point->name), BackupText::side(row.left), BackupText::side(row.right),
            BackupText::verdict(row)};
}

QStringList comparedHeadings() {
    return {PlantDiff::tr("Point"), PlantDiff::tr("Source"), PlantDiff::tr("Target"),
            PlantDiff::tr("Result")};
}

int diffPlant(const Invocation& call) {
    const auto targets = plantTargets(call);
    const auto backup =
        targets.and_then([&](const auto&) { return loadBackup(diskFiles(), call.arguments().front()); });
    if (!backup) {
        return Invocation::failWith(backup.error());
    }
    std::vector<PlacedDevice> plant;
    for (const Target& target : *targets) {
        plant.push_back({target.catalog, target.link.endpoint()});
    }
    Json items = Json::array();
    std::vector<QStringList> rows = {QStringList{PlantDiff::tr("Device")} + comparedHeadings()};
    std::vector<Verdict> verdicts;
    for (const PlantPair& pair : pairWithBackup(plant, *backup)) {
        const QString name = qs(pair.name());
        const auto comparison = comparePair(pair, *targets);
        if (!comparison) {
            verdicts.push_back(pair.lack() ? Verdict::Different : Verdict::Uncertain);
            items.push_back(uncomparedJson(pair, comparison.error()));
            rows.push_back({name, "", "", "", describe(comparison.error())});
            continue;
        }
        verdicts.push_back(verdictOn(*comparison));
        for (const Error& notice : comparison->notices) {
            Invocation::tell(name + ": " + describe(notice));
        }
        for (const ComparedPoint& row : comparison->rows) {
            if (row.isDifference() || call.has("all")) {
                items.push_back({{"device", pair.name()}});
                items.back().update(comparedJson(row));
                rows.push_back(QStringList{name} + comparedRow(row));
            }
        }
    }
    if (call.wantsJson()) {
        printJson(items);
    } else if (!items.empty()) {
        printTable(rows);
    }
    const bool isUncertain = std::ranges::count(verdicts, Verdict::Uncertain) > 0;
    if (items.empty() && !isUncertain && !call.wantsJson()) {
        Invocation::print(PlantDiff::tr("No differences."));
    }
    Invocation::tell(FleetText::plantSummary(verdicts));
    return isUncertain ? kFailed : std::ranges::count(verdicts, Verdict::Different) > 0 ? kDifferent : kDone;
}

}  // namespace panelside::cli
