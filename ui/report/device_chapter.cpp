#include "ui/report/chapters.h"
#include "ui/report/sections/sections.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"
#include "ui/text/point_text.h"

namespace panelside {
namespace {

/// Grouped as in the window, each group where its first point stands.
void writePointTable(PageFlow& flow, const Catalog& catalog, const QString& heading,
                     const Readings& readings) {
    QStringList groups;
    QHash<QString, std::vector<PageFlow::Row>> byGroup;
    for (const Reading& reading : readings) {
        const QString group = localized(reading.point->group);
        if (!byGroup.contains(group)) {
            groups.insert(group.isEmpty() ? 0 : groups.size(), group);
        }
        byGroup[group].push_back({{reading.point->label.empty() ? Display::title(*reading.point)
                                                                : PointNames::symbol(*reading.point),
                                   descriptionOf(catalog, *reading.point), BackupText::side(reading)},
                                  !reading.good()});
    }
    std::vector<PageFlow::Row> rows;
    for (const QString& group : groups) {
        if (!group.isEmpty()) {
            rows.push_back({{group}});
        }
        rows.insert(rows.end(), byGroup[group].begin(), byGroup[group].end());
    }
    if (!rows.empty()) {
        flow.text(PageFlow::Style::Heading, heading);
        flow.table({{Report::tr("Point"), 3}, {Report::tr("Meaning"), 4}, {Report::tr("Value"), 3}}, rows);
    }
}

}  // namespace

void writeDeviceChapter(PageFlow& flow, const ReportedDevice& device) {
    const Profile& profile = device.catalog->profile();
    flow.text(PageFlow::Style::Chapter, qs(device.catalog->config().name));
    if (const auto failure = device.failure()) {
        flow.text(PageFlow::Style::Body,
                  Report::tr("Not everything could be read.") + " " + describe(*failure));
    }
    if (device.failure() && (!device.values || device.values->totalFailure())) {
        return;
    }
    std::vector<ReportSection> sections = reportSections();
    std::erase_if(sections, [&](const ReportSection& section) {
        return !device.values ||
               std::find(profile.panels.begin(), profile.panels.end(), section.panel) == profile.panels.end();
    });
    const Points clocks = reportedExtras(*device.catalog);
    Readings settings;
    Readings others;
    bool hasContent = false;
    for (const Reading& reading : device.values ? device.values->readings : Readings()) {
        const Point& point = *reading.point;
        const bool isSetting = point.kind == PointKind::Setting || point.kind == PointKind::Link;
        const bool isInOverview =
            std::count(profile.identity.begin(), profile.identity.end(), point.name) > 0 ||
            (!clocks.empty() && clocks.front()->name == point.name);
        hasContent = hasContent || !isInOverview;
        if (!isInOverview &&
            std::none_of(sections.begin(), sections.end(),
                         [&](const ReportSection& section) { return section.shows(point); })) {
            (isSetting ? settings : others).push_back(reading);
        }
    }
    if (!hasContent) {
        flow.text(PageFlow::Style::Body, Report::tr("The project knows of no settings in this device."));
    }
    writePointTable(flow, *device.catalog, Report::tr("Settings"), settings);
    for (const ReportSection& section : sections) {
        section.write(flow, *device.values);
    }
    writePointTable(flow, *device.catalog, Report::tr("Other values at the time of this report"), others);
}

}  // namespace panelside
