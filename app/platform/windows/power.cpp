#include "app/platform/system.h"
#include "app/platform/windows/win32.h"

namespace panelside::platform {
namespace {

thread_local int reasonsToStayAwake = 0;

}  // namespace

void useFineTimer() {
    // It ends with the program.
    timeBeginPeriod(1);
    // Windows 11 would take it back from a program whose window is hidden. Earlier versions refuse this.
    constexpr ULONG ignoringOfTimerResolution = 4;
    PROCESS_POWER_THROTTLING_STATE throttling{.Version = PROCESS_POWER_THROTTLING_CURRENT_VERSION,
                                              .ControlMask = ignoringOfTimerResolution,
                                              .StateMask = 0};
    SetProcessInformation(GetCurrentProcess(), ProcessPowerThrottling, &throttling, sizeof throttling);
}

StayAwake::StayAwake() {
    ++reasonsToStayAwake;
    SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
}

StayAwake::~StayAwake() {
    if (--reasonsToStayAwake == 0) {
        SetThreadExecutionState(ES_CONTINUOUS);
    }
}

}  // namespace panelside::platform
