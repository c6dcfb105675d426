#include "ui/text/point_names.h"

#include <QRegularExpression>
#include <atomic>
#include <mutex>

#include "core/devices/apb/names.h"
#include "core/devices/factory.h"
#include "core/devices/slimline/location.h"
#include "ui/text/language.h"

namespace panelside {
namespace {

std::atomic<bool> namesAreTyped = false;
// Reports are worded off the window's thread.
std::mutex openCatalogsMutex;
std::vector<CatalogPtr> openCatalogs;

/// Each with as many channels as its settings allow.
const std::vector<CatalogPtr>& builtInCatalogs() {
    static const auto catalogs = [] {
        std::vector<CatalogPtr> all;
        for (const ProfilePtr& profile : builtInProfiles()) {
            DeviceConfig largest{.type = profile->id};
            for (const SettingSpec& spec : profile->settings) {
                if (spec.options.empty() && spec.max > spec.min) {
                    largest.settings[spec.key] = std::to_string(spec.max);
                }
            }
            const auto catalog = makeCatalog(largest);
            all.push_back(catalog ? *catalog : makeCatalog({.type = profile->id}).value());
        }
        return all;
    }();
    return catalogs;
}

std::vector<CatalogPtr> knownCatalogs() {
    std::vector<CatalogPtr> all = builtInCatalogs();
    const std::lock_guard lock(openCatalogsMutex);
    all.insert(all.begin(), openCatalogs.begin(), openCatalogs.end());
    return all;
}

/// Empty unless every open device that has this point calls it the same.
std::string agreedAlias(std::string_view name) {
    std::optional<std::string> alias;
    const std::lock_guard lock(openCatalogsMutex);
    for (const CatalogPtr& catalog : openCatalogs) {
        if (const auto point = catalog->find(name)) {
            alias = !alias || *alias == (*point)->alias ? (*point)->alias : std::string();
        }
    }
    return alias.value_or("");
}

/// Makers write their names in capitals.
bool mayBeMadeUp(std::string_view name) {
    return std::ranges::any_of(name, [](char c) { return c == '.' || (c >= 'a' && c <= 'z'); });
}

QString lettersOf(const QString& text) {
    static const QRegularExpression others(R"([^\p{L}\p{N}])");
    return text.toLower().remove(others);
}

}  // namespace

void PointNames::showAsTyped(bool asTyped) {
    namesAreTyped = asTyped;
}

bool PointNames::areShownAsTyped() {
    return namesAreTyped;
}

void PointNames::setOpenCatalogs(std::vector<CatalogPtr> catalogs) {
    const std::lock_guard lock(openCatalogsMutex);
    openCatalogs = std::move(catalogs);
}

PointPtr PointNames::builtIn(std::string_view name) {
    for (const CatalogPtr& catalog : builtInCatalogs()) {
        if (const auto point = catalog->find(name); point && (*point)->name == name && !(*point)->isRaw) {
            return *point;
        }
    }
    return nullptr;
}

QString PointNames::symbol(const Point& point) {
    if (!namesAreTyped && !point.alias.empty()) {
        return qs(point.alias);
    }
    if (namesAreTyped || point.isRaw || !mayBeMadeUp(point.name)) {
        return qs(point.name);
    }
    if (const auto address = slimline::declaredAddress(point.name)) {
        return qs(*address);
    }
    if (!builtIn(point.name)) {
        return point.flagOf.empty() ? qs(point.name) : QString();
    }
    const auto block = apb::parseBlockName(point.name);
    return block ? qs(apb::blockTitle(block->block)) : QString();
}

/// The inputs and outputs of a robot's further boards have neither a label nor a name on its pendant.
QString PointNames::madeUpLabel(const Point& point) {
    static const QRegularExpression io(R"(^board(\d+)\.(in|out)(\d+)$)");
    const auto match = io.match(qs(point.name));
    if (!match.hasMatch()) {
        return qs(point.name);
    }
    return (match.captured(2) == "in" ? tr("Board %1, input %2") : tr("Board %1, output %2"))
        .arg(match.captured(1), match.captured(3));
}

QString PointNames::title(const Point& point) {
    const QString label = localized(point.label);
    const QString own = symbol(point);
    if (label.isEmpty()) {
        return own.isEmpty() ? madeUpLabel(point) : own;
    }
    // An imported name may be no more than its label, spelled for the command line.
    if (own.isEmpty() || lettersOf(own) == lettersOf(label) ||
        (point.label.zh != point.label.en && lettersOf(own) == lettersOf(qs(point.label.en)))) {
        return label;
    }
    return own != qs(point.name) && apb::parseBlockName(point.name) ? own + " " + label : label + " " + own;
}

QString PointNames::fromName(std::string_view name) {
    if (const std::string alias = namesAreTyped ? std::string() : agreedAlias(name); !alias.empty()) {
        return qs(alias);
    }
    // A maker's name may be another device's too, so it gets no label that could be the wrong one.
    if (namesAreTyped || !mayBeMadeUp(name)) {
        return qs(name);
    }
    if (const auto address = slimline::declaredAddress(name)) {
        return qs(*address);
    }
    if (const PointPtr point = builtIn(name)) {
        return title(*point);
    }
    for (const CatalogPtr& catalog : knownCatalogs()) {
        if (const auto flag = catalog->find(name); flag && !(*flag)->flagOf.empty()) {
            return title(**flag);
        }
    }
    return qs(name);
}

QString PointNames::choice(std::string_view point, std::string_view key) {
    for (const CatalogPtr& catalog : namesAreTyped ? std::vector<CatalogPtr>() : knownCatalogs()) {
        const PointPtr found = catalog->find(point).value_or(nullptr);
        if (!found) {
            continue;
        }
        if (const auto own = std::ranges::find(found->choices, key, &Choice::key);
            own != found->choices.end()) {
            return localized(own->label);
        }
        if (found->type == ValueType::Bit && (key == "on" || key == "off")) {
            return key == "on" ? QCoreApplication::translate("Display", "On")
                               : QCoreApplication::translate("Display", "Off");
        }
    }
    return qs(key);
}

std::optional<SettingSpec> PointNames::setting(std::string_view key) {
    for (const CatalogPtr& catalog : knownCatalogs()) {
        if (const SettingSpec* spec = catalog->profile().findSetting(key)) {
            return *spec;
        }
    }
    return std::nullopt;
}

}  // namespace panelside
