#include "ui/session/trends/project_pages.h"

#include <QCoreApplication>

#include "core/devices/factory.h"
#include "ui/text/language.h"
#include "ui/text/usage_error.h"

namespace panelside {

std::vector<TrendPage> trendPagesOf(const Project& project) {
    const auto section = project.sections.find(kTrendsSection);
    TrendSettings settings = parseTrendSettings(section == project.sections.end() ? "" : section->second)
                                 .value_or(TrendSettings());
    std::map<int, std::vector<PenConfig>> ownPens;
    for (const DeviceConfig& device : project.devices) {
        // The project has checked every configuration, so each makes a catalog.
        const CatalogPtr catalog = makeCatalog(device).value();
        std::vector<PenConfig>& pens = ownPens[device.id];
        for (const TrendPen& pen : catalog->profile().trend) {
            pens.push_back({.device = device.id, .point = pen.point, .secondAxis = pen.secondAxis});
        }
    }
    settings.followDevices(ownPens);
    for (TrendPage& page : settings.pages) {
        if (const DeviceConfig* owner = project.device(page.device); owner != nullptr && page.name.empty()) {
            page.name = owner->name;
        }
    }
    return settings.pages;
}

Result<TrendPage> trendPageNamed(const Project& project, const std::string& name) {
    std::vector<std::string> names;
    for (const TrendPage& page : trendPagesOf(project)) {
        if (sameName(page.name, name)) {
            return page;
        }
        names.push_back(page.name);
    }
    const QString sentence =
        QCoreApplication::translate("ProjectPages", "The project has no trend page “%1”. It has: %2.");
    return fail(errc::kUsage, {{"detail", sentence.arg(qs(name), qs(join(names, ", "))).toStdString()}});
}

}  // namespace panelside
