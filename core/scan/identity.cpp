#include "core/scan/identity.h"

#include <algorithm>

#include "core/devices/factory.h"
#include "core/drivers/driver.h"
#include "core/modbus/errors.h"
#include "core/profiles/common_settings.h"
#include "core/scan/errors.h"
#include "core/scan/signature.h"

namespace panelside {
namespace {

bool wentUnanswered(const Reading& reading) {
    return reading.error && modbus::isUnreachable(*reading.error);
}

/// Any answer will do, a refusal too.
bool showsLife(Driver& driver) {
    const Catalog& catalog = driver.catalog();
    const auto heartbeat = catalog.find(catalog.profile().heartbeat);
    const auto first = std::ranges::find_if(catalog.points(), &Point::readable);
    return heartbeat ? !wentUnanswered(driver.read(*heartbeat))
                     : first != catalog.points().end() && !wentUnanswered(driver.read(*first));
}

/// A reading that says something of the device's type. Silence does only between two signs of life.
Result<Reading> readTelling(Driver& driver, const PointPtr& point) {
    Reading reading = driver.read(point);
    if (wentUnanswered(reading) && showsLife(driver)) {
        // Else a device that needs a pause after each reply would seem to lack the point.
        driver.bus().clock().sleepFor(std::chrono::milliseconds(1100));
        reading = driver.read(point);
        if (wentUnanswered(reading) && reading.error->is(errc::kTimeout) && showsLife(driver)) {
            return reading;
        }
    }
    const bool isBusy =
        reading.error && modbus::exceptionCode(*reading.error) && !modbus::isRefusal(*reading.error);
    return wentUnanswered(reading) || isBusy ? Result<Reading>(fail(*reading.error)) : reading;
}

ProfilePtr otherTypeAt(Driver& driver) {
    const Settings timing = commonSettingsIn(driver.catalog().config().settings);
    for (const ProfilePtr& profile : builtInProfiles()) {
        if (profile->id != driver.catalog().config().type &&
            matchesSignature(driver.bus().line(),
                             {.type = profile->id, .unit = driver.bus().unit(), .settings = timing})) {
            return profile;
        }
    }
    return nullptr;
}

Error mismatchOf(const Profile& expected, const Reading& misfit, const ProfilePtr& found) {
    std::vector<Fact> facts = {{"type", expected.name.en}, {"type.zh", expected.name.zh}};
    if (found) {
        facts.insert(facts.end(),
                     {{"like", found->name.en}, {"like.zh", found->name.zh}, {"like-id", found->id}});
    }
    // A stranger's bytes need not be text.
    const bool isShowable = misfit.good() && misfit.point->type != ValueType::String;
    return Error(found ? errc::kLooksLikeOther : errc::kLooksUnknown, std::move(facts))
        .because(isShowable
                     ? Error(errc::kOddValue, {{"point", misfit.point->name}, {"value", misfit.text()}})
                     : Error(errc::kPointLacking, {{"point", misfit.point->name}}));
}

}  // namespace

Result<std::optional<Error>> checkIdentity(Driver& driver) {
    const Catalog& catalog = driver.catalog();
    const auto checks = readSignature(catalog.profile()).value_or(std::vector<SignatureCheck>());
    // One of its own, so that the device's driver learns nothing from a stranger.
    const auto asker = makeDriver(driver.bus().line(), driver.sharedCatalog());
    asker->bus().setUnit(driver.bus().unit());
    asker->bus().setProbing(true);
    std::optional<Reading> oddClock;
    for (const SignatureCheck& check : checks) {
        const auto point = catalog.find(check.point);
        if (!point) {
            continue;
        }
        const auto reading = readTelling(*asker, *point);
        if (!reading) {
            return fail(reading.error());
        }
        if (check.isMetBy(*reading)) {
            continue;
        }
        if ((*point)->type != ValueType::DateTime || reading->raw.empty()) {
            return mismatchOf(catalog.profile(), *reading, otherTypeAt(driver));
        }
        oddClock = *reading;
    }
    // A flat battery leaves a clock with no date, so that alone makes no stranger.
    const ProfilePtr other = oddClock ? otherTypeAt(driver) : nullptr;
    return other ? std::optional(mismatchOf(catalog.profile(), *oddClock, other)) : std::nullopt;
}

}  // namespace panelside
