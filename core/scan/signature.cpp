#include "core/scan/signature.h"

#include <algorithm>

#include "core/devices/factory.h"
#include "core/drivers/driver.h"

namespace panelside {

bool SignatureCheck::isMetBy(const Reading& reading) const {
    if (!reading.good()) {
        return false;
    }
    const Point& point = *reading.point;
    if (!point.choices.empty()) {
        return choiceOf(point, *reading.value) != nullptr;
    }
    if (point.type == ValueType::String) {
        // Stray numbers seldom spell this many printable characters.
        constexpr std::size_t shortestText = 6;
        const std::string text = reading.text();
        return text.size() >= shortestText &&
               std::ranges::none_of(text, [](unsigned char c) { return c < ' '; });
    }
    const auto number = reading.number();
    return !number || (*number >= min.value_or(point.min ? point.min->toDouble() : *number) &&
                       *number <= max.value_or(point.max ? point.max->toDouble() : *number));
}

Result<std::vector<SignatureCheck>> readSignature(const Profile& profile) {
    return readJson(profile.document, [](const JsonView& root) {
        std::vector<SignatureCheck> checks;
        for (const JsonView& item : root.itemsOf("signature")) {
            item.allowOnly({"point", "min", "max"});
            const auto limit = [&](std::string_view key) {
                return item.find(key) ? std::optional(item[key].number()) : std::nullopt;
            };
            checks.push_back({item["point"].text(), limit("min"), limit("max")});
        }
        return checks;
    });
}

std::optional<modbus::Range> ownProbeOf(const Catalog& catalog) {
    const bool hasFirstRegister = std::ranges::any_of(catalog.points(), [](const PointPtr& point) {
        return point->space.empty() && point->where.overlaps({modbus::Table::HoldingRegister, 0, 1});
    });
    const auto checks = readSignature(catalog.profile());
    if (hasFirstRegister || !checks || checks->empty()) {
        return std::nullopt;
    }
    const auto point = catalog.find(checks->front().point);
    const bool isOneRead = point && (*point)->space.empty() && modbus::readRequest((*point)->where);
    return isOneRead ? std::optional((*point)->where) : std::nullopt;
}

bool matchesSignature(Line& line, const DeviceConfig& device) {
    const auto catalog = makeCatalog(device);
    const auto checks =
        catalog.and_then([](const CatalogPtr& known) { return readSignature(known->profile()); });
    if (!checks || checks->empty()) {
        return false;
    }
    const auto driver = makeDriver(line, *catalog);
    driver->bus().setProbing(true);
    return std::ranges::all_of(*checks, [&](const SignatureCheck& check) {
        const auto point = (*catalog)->find(check.point);
        return point && check.isMetBy(driver->read(*point));
    });
}

}  // namespace panelside
