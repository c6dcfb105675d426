#include <atomic>
#include <mutex>
#include <thread>

#include "app/platform/system.h"
#include "app/platform/windows/win32.h"

namespace panelside::platform {
namespace {

std::atomic<bool> stopRequested = false;

/// Windows ends the program as soon as a handler returns. So the handler waits while the main thread closes
/// its files, and the end of the program cuts the wait short.
void stopBeforeBeingEnded() {
    stopRequested = true;
    Sleep(20'000);
}

BOOL WINAPI onConsoleEvent(DWORD event) {
    if (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT) {
        return stopRequested.exchange(true) ? FALSE : TRUE;
    }
    // A scheduled task hears of every user's logging off, which is nothing to it.
    if (event != CTRL_LOGOFF_EVENT) {
        stopBeforeBeingEnded();
    }
    return TRUE;
}

LRESULT CALLBACK onSessionMessage(HWND window, UINT message, WPARAM isEnding, LPARAM reason) {
    // From taskkill or Task Scheduler.
    if (message == WM_CLOSE) {
        stopRequested = true;
        return 0;
    }
    if (message == WM_ENDSESSION && isEnding != 0) {
        stopBeforeBeingEnded();
    }
    return DefWindowProcW(window, message, isEnding, reason);
}

/// A program that has loaded user32.dll, as Qt does, is told of a shutdown only through a top-level window.
void watchSession() {
    WNDCLASSW type{};
    type.lpfnWndProc = onSessionMessage;
    type.hInstance = GetModuleHandleW(nullptr);
    type.lpszClassName = L"PanelsideSessionWatch";
    RegisterClassW(&type);
    if (CreateWindowExW(0, type.lpszClassName, L"Panelside", 0, 0, 0, 0, 0, nullptr, nullptr, type.hInstance,
                        nullptr) == nullptr) {
        return;
    }
    for (MSG message{}; GetMessageW(&message, nullptr, 0, 0) > 0;) {
        DispatchMessageW(&message);
    }
}

}  // namespace

void catchStopRequests() {
    static std::once_flag once;
    std::call_once(once, [] {
        SetConsoleCtrlHandler(onConsoleEvent, TRUE);
        std::thread(watchSession).detach();
    });
}

void requestStop() {
    stopRequested = true;
}

bool isStopRequested() {
    return stopRequested;
}

void letOthersComeToFront() {
    AllowSetForegroundWindow(ASFW_ANY);
}

}  // namespace panelside::platform
