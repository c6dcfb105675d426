#include "core/devices/candidates.h"

#include "core/devices/factory.h"

namespace panelside {

std::vector<Candidate> readCandidates(Driver& driver, const SettingSpec& question,
                                      const std::vector<std::string>& points) {
    std::vector<std::string> names = points;
    for (std::string& name : driver.moreEvidence(question)) {
        if (std::none_of(names.begin(), names.end(), [&](const auto& n) { return sameName(n, name); })) {
            names.push_back(std::move(name));
        }
    }
    std::vector<Candidate> candidates;
    for (const SettingOption& option : question.options) {
        DeviceConfig supposed = driver.catalog().config();
        supposed.settings[question.key] = option.key;
        Candidate& candidate = candidates.emplace_back(Candidate{.option = option});
        const auto catalog = makeCatalog(std::move(supposed));
        const auto found = catalog.and_then([&](const CatalogPtr& made) { return made->findAll(names); });
        if (found) {
            candidate.readings = makeDriver(driver.bus().line(), *catalog)->read(*found);
        }
    }
    return candidates;
}

}  // namespace panelside
