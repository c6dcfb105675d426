#pragma once

#include "core/base/progress.h"
#include "core/base/time_zone.h"
#include "core/drivers/catalog.h"

namespace panelside {

class Driver;

/// A wish, as typed or as a backup holds it.
struct Edit {
    std::string point;
    std::string text;
    /// If given, these words are copied and `text` is ignored.
    std::optional<Words> raw;
    /// Where the "now" of a clock is meant. Empty for this computer's zone.
    TimeZone zone;
};

struct Step {
    /// A raw point that names a known point exactly has become that point.
    PointPtr point;
    /// Nothing only for a raw copy that is no valid value.
    std::optional<Value> value;
    Words raw;
    Reading before;
    bool isRawCopy = false;
    /// Added by the plan, to meet another step's requirement.
    bool isPrerequisite = false;
    bool readsBack = true;
    /// What must hold when it is written, including that of the points under a raw point.
    std::vector<Requirement> requirements;
    /// Why it needs the engineer's express agreement, if it does.
    std::optional<Error> consent;
    std::vector<Error> warnings;
    /// Goes out in one request with the next step, so that the device never holds half of the change.
    bool joinsNext = false;
    /// Set for a clock that gets the time of the write. Its value is final only once it is sent.
    TimeZone zone;
    /// When it was sent, for the read-back of a value that runs on.
    Instant sentAt;

    std::string text() const { return value ? valueText(*value) : toHex(toBytes(raw)); }
};

/// Checked changes to one device, in the order of writing.
struct Plan {
    CatalogPtr catalog;
    std::vector<Step> steps;
    std::vector<Error> warnings;
    /// Runs once the plan is agreed to, before its first write. If it fails, nothing is written.
    std::function<Status(Driver&, const Plan&, const Progress&)> prepare;

    bool needsConsent() const;
    const Step* stepFor(std::string_view pointName) const;
};

enum class Outcome {
    Verified,    ///< Read back as written.
    Sent,        ///< Acknowledged; the point has no read-back.
    Differs,     ///< Acknowledged, but something else was read back.
    NotWritten,  ///< Refused, by us or by the device, or shown by reading not to have arrived.
    Unknown,     ///< It may or may not have been carried out.
    Skipped,     ///< Not tried, after a failure or a cancel.
};

/// "verified", "sent", "differs", "not-written", "unknown", "skipped"
std::string_view outcomeName(Outcome outcome);
std::optional<Outcome> parseOutcome(std::string_view name);

struct StepResult {
    Outcome outcome = Outcome::Skipped;
    std::optional<Reading> after;
    std::optional<Error> error;

    bool succeeded() const { return outcome == Outcome::Verified || outcome == Outcome::Sent; }
};

struct ChangeReport {
    /// With each old value as it was read just before its write.
    Plan plan;
    /// One for each step.
    std::vector<StepResult> results;
    /// The device now answers here, and the project must follow.
    std::optional<int> newUnit;
    /// Why it stopped, if not every step succeeded.
    std::optional<Error> error;
};

}  // namespace panelside
