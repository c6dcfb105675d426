#include "app/cli/clocks/zone_option.h"

#include "core/clocks/clock_section.h"
#include "ui/session/clocks/zones.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/text/language.h"

namespace panelside::cli {

QCommandLineOption zoneOption() {
    return {"zone",
            QCoreApplication::translate(
                "ClocksVerb", "The clocks' time zone: local, UTC, or a name such as Asia/Shanghai."),
            "ZONE"};
}

Result<std::string> zoneNameFrom(const Invocation& call, const std::optional<Project>& project) {
    if (call.has("zone")) {
        return call.value("zone");
    }
    const bool hasChoice = project && project->sections.contains(kClocksSection);
    return readClockZone(hasChoice ? project->sections.at(kClocksSection) : "");
}

Result<TimeZone> zoneFrom(const Invocation& call, const std::optional<Project>& project) {
    return zoneNameFrom(call, project).and_then(zoneNamed);
}

void warnOfZoneJump(const Step& step) {
    const auto shown = step.zone ? parseCivilTime(step.before.text()) : std::nullopt;
    if (const QString hint =
            shown ? ClockText::zoneHint(*shown - civilTimeIn(step.zone, step.before.time), step.zone)
                  : QString();
        !hint.isEmpty()) {
        Invocation::tell(qs(step.point->name) + ": " + hint);
    }
}

}  // namespace panelside::cli
