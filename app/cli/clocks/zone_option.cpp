#include "app/cli/clocks/zone_option.h"

#include "core/clocks/clock_section.h"
#include "ui/session/clocks/zones.h"

namespace panelside::cli {

QCommandLineOption zoneOption() {
    return {"zone",
            QCoreApplication::translate(
                "ClocksVerb", "The clocks' time zone: local, UTC, or a name such as Asia/Shanghai."),
            "ZONE"};
}

Result<TimeZone> zoneFrom(const Invocation& call, const std::optional<Project>& project) {
    if (call.has("zone")) {
        return zoneNamed(call.value("zone"));
    }
    const bool hasChoice = project && project->sections.contains(kClocksSection);
    return readClockZone(hasChoice ? project->sections.at(kClocksSection) : "").and_then(zoneNamed);
}

}  // namespace panelside::cli
