#include "ui/session/shifts/project_shifts.h"

#include "core/clocks/clock_section.h"
#include "core/devices/factory.h"
#include "ui/session/clocks/zones.h"

namespace panelside {
namespace {

std::string sectionText(const Project& project, const char* name) {
    const auto section = project.sections.find(name);
    return section == project.sections.end() ? std::string() : section->second;
}

std::string siteZoneName(const Project& project) {
    std::string own = shiftSettingsOf(project).zone;
    if (!own.empty()) {
        return own;
    }
    // Clocks are often kept in UTC at a site that does not live by it.
    const std::string clocks = readClockZone(sectionText(project, kClocksSection)).value_or("");
    return sameName(clocks, "UTC") ? std::string() : clocks;
}

}  // namespace

ShiftSettings shiftSettingsOf(const Project& project) {
    // The project checked its sections when it was opened.
    return parseShiftSettings(sectionText(project, kShiftsSection)).value_or(ShiftSettings());
}

Result<QTimeZone> siteZoneOf(const Project& project) {
    return findZone(siteZoneName(project));
}

Result<ShiftCalendar> calendarOf(const Project& project) {
    return zoneNamed(siteZoneName(project)).map([&](const TimeZone& zone) {
        return ShiftCalendar(shiftSettingsOf(project).shifts, zone);
    });
}

const Catalog* ShiftReport::catalogOf(int device) const {
    const auto found =
        std::ranges::find(query.devices, device, [](const CatalogPtr& one) { return one->config().id; });
    return found == query.devices.end() ? nullptr : found->get();
}

Result<ShiftReport> shiftReportOn(const Project& project, const Period& period,
                                  std::vector<TrendPage> pages) {
    const auto zone = siteZoneOf(project);
    if (!zone) {
        return fail(zone.error());
    }
    ShiftReport report{project.site,
                       std::ranges::any_of(project.links, &LinkConfig::simulated),
                       *zone,
                       {period, systemClock().utcNow(), {}, shiftSettingsOf(project)}};
    for (const DeviceConfig& device : project.devices) {
        // The project has checked every configuration, so each makes a catalog.
        report.query.devices.push_back(makeCatalog(device).value());
    }
    std::erase_if(pages, [](const TrendPage& page) { return page.pens.empty(); });
    for (const TrendPage& page : pages) {
        std::ranges::transform(page.pens, std::back_inserter(report.query.values), &PenConfig::key);
    }
    report.pages = std::move(pages);
    return report;
}

}  // namespace panelside
