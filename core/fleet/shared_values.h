#pragma once

#include "core/backups/backup.h"
#include "core/drivers/plan.h"

namespace panelside {

/// A value on its way to other devices, in engineering units, with what is needed to tell that the point
/// means the same there.
struct SharedValue {
    std::string point;
    std::string text;
    std::string unit;
    /// The type of the block that the point is a parameter of, if any.
    std::string block;

    bool operator==(const SharedValue&) const = default;
};

SharedValue sharedValue(const Catalog& source, const Point& point, std::string text);

/// Refuses what tells one device from another or says how it is reached: no such value goes to several.
Status checkSharable(const Catalog& catalog, const Point& point);

/// Whether the engineer picked the points one by one. Only then does a unit's calibration go along, or a
/// point that nothing marks as a setting.
enum class Picked { AsAWhole, ByName };

/// Why the point is no part of a copy or a recipe, if so.
Status checkCopyable(const Catalog& catalog, const Point& point, Picked picked);

struct SharedValues {
    std::vector<SharedValue> values;
    /// One for each writable point that stays behind.
    std::vector<Error> leftOut;
};

/// What may be copied of these points. A value that is momentary, or rests on an open question, is left out.
SharedValues valuesToShare(const DeviceBackup& source, const Points& points, Picked picked);

/// Refuses a target that lacks the point, means something else by it, or cannot take the value.
Result<Edit> editFor(const Catalog& target, const SharedValue& value);

/// Without the edits that the readings prove to be in force already.
std::vector<Edit> changesAmong(const Catalog& catalog, const std::vector<Edit>& edits, const Readings& held);

/// As planChanges, for just the edits that change something. So a program that is right is not stopped.
Result<Plan> planDifferences(Driver& driver, const std::vector<Edit>& edits, const Progress& progress = {});

}  // namespace panelside
