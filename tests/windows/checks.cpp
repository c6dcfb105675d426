// Checks app/platform/windows, with no Qt. With no argument, it runs each check in a process of its own.
#include <cstdio>
#include <functional>
#include <map>

#include "app/platform/system.h"
#include "core/base/clock.h"
#include "tests/windows/child.h"

using namespace panelside;
using namespace std::chrono_literals;
using platform::Stream;
using test::Child;

namespace {

constexpr std::string_view kSample = "炉温,“SV”,°C\r\n1\n\x1A";

bool comesTrue(const std::function<bool()>& condition) {
    const ULONGLONG end = GetTickCount64() + Child::kPatienceMs;
    for (; GetTickCount64() < end; Sleep(5)) {
        if (condition()) {
            return true;
        }
    }
    return false;
}

void pipesGetTheVeryBytes() {
    // The windowed program prints a report's outcome for the command line.
    for (const char* program : {"panelside-cli.exe", "panelside.exe"}) {
        REQUIRE(Child("print", program).read() == std::string(kSample) + std::string(kSample));
    }
}

void aClosedPipeIsNoticed() {
    Child child("printUntilUnheard");
    REQUIRE(child.read(1) == "x");
    child.closeOutput();
    REQUIRE(child.status() == 0);
}

void aConsoleGetsCharacters() {
    HANDLE console = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                 nullptr, OPEN_EXISTING, 0, nullptr);
    REQUIRE(SetStdHandle(STD_OUTPUT_HANDLE, console));
    // Byte by byte, so that each character is cut in every place.
    for (const char byte : std::string_view("“5 °C”\r\nA\n炉")) {
        REQUIRE(platform::print(Stream::Output, {&byte, 1}));
    }
    const auto row = [&](SHORT number, DWORD columns) {
        std::wstring text(columns, L'\0');
        ReadConsoleOutputCharacterW(console, text.data(), columns, {0, number}, &columns);
        return platform::toUtf8(text.substr(0, columns));
    };
    REQUIRE(row(0, 6) == "“5 °C”");
    REQUIRE(row(1, 2) == "A ");
    REQUIRE(row(2, 2).starts_with("炉"));
}

void theEndOfInputStopsAReport() {
    Child child("awaitInput", "panelside.exe");
    REQUIRE(child.read(5) == "ready");
    child.closeInput();
    REQUIRE(child.read() == "ended");
}

void theSecondCtrlCEndsTheProgram() {
    REQUIRE(Child("interruptTwice").read() == "asked");
}

void aShutdownWaitsForFilesToClose() {
    // The second is what taskkill and Task Scheduler send.
    for (const UINT message : {WM_ENDSESSION, WM_CLOSE}) {
        Child child("record");
        HWND window = nullptr;
        REQUIRE(comesTrue([&] {
            DWORD owner = 0;
            window = FindWindowExW(nullptr, window, L"PanelsideSessionWatch", nullptr);
            return GetWindowThreadProcessId(window, &owner) != 0 && owner == child.id();
        }));
        SendMessageW(window, message, TRUE, 0);
        if (message == WM_ENDSESSION) {
            TerminateProcess(OpenProcess(PROCESS_TERMINATE, FALSE, child.id()), 1);
        }
        REQUIRE(child.read(6) == "closed");
    }
}

void theComputerStaysAwakeUntilTheLastReasonEnds() {
    const auto isHeld = [] {
        const EXECUTION_STATE state = SetThreadExecutionState(ES_CONTINUOUS);
        SetThreadExecutionState(state | ES_CONTINUOUS);
        return (state & ES_SYSTEM_REQUIRED) != 0;
    };
    {
        const platform::StayAwake recording;
        { const platform::StayAwake writing; }
        REQUIRE(isHeld());
    }
    REQUIRE(!isHeld());
}

void aPauseIsNeverCutShort() {
    platform::useFineTimer();
    for (const Duration pause : {300us, 1750us, 4010us}) {
        const Instant end = systemClock().now() + pause;
        systemClock().sleepUntil(end);
        REQUIRE(systemClock().now() >= end);
    }
}

void namesMayHoldAnyCharacter() {
    const std::string name = "一号炉 Größe Ток.xls";
    REQUIRE(Child("echo \"" + name + '"').read() == name);
    // As FreeXL opens a file.
    std::FILE* file = std::fopen(name.c_str(), "wb");
    REQUIRE(file != nullptr && std::fclose(file) == 0);
    REQUIRE(DeleteFileW(platform::toWide(name).c_str()));
}

void aFileHasOneSpelling() {
    HANDLE held = CreateFileW(L"Oven 炉.panelside", GENERIC_WRITE, 0, nullptr, CREATE_ALWAYS,
                              FILE_FLAG_DELETE_ON_CLOSE, nullptr);
    const std::string path = platform::finalPath("OVEN 炉.PANELSIDE");
    REQUIRE(path.ends_with("/Oven 炉.panelside") && path.substr(1, 2) == ":/");
    REQUIRE(platform::finalPath(path) == path);
    CloseHandle(held);
    REQUIRE(platform::finalPath("C:/no such file") == "C:/no such file");
}

using Parts = std::map<std::string, std::function<void()>>;

#define NAMED(check) \
    { #check, check }

const Parts kChecks = {NAMED(pipesGetTheVeryBytes),
                       NAMED(aClosedPipeIsNoticed),
                       NAMED(aConsoleGetsCharacters),
                       NAMED(theEndOfInputStopsAReport),
                       NAMED(theSecondCtrlCEndsTheProgram),
                       NAMED(aShutdownWaitsForFilesToClose),
                       NAMED(theComputerStaysAwakeUntilTheLastReasonEnds),
                       NAMED(aPauseIsNeverCutShort),
                       NAMED(namesMayHoldAnyCharacter),
                       NAMED(aFileHasOneSpelling)};

/// What the checks have a child do.
Parts roles(const std::string& argument) {
    const auto say = [](std::string_view text) { return platform::print(Stream::Output, text); };
    return {{"echo", [=] { say(argument); }},
            {"print", [=] { REQUIRE(say(kSample) && platform::print(Stream::Errors, kSample)); }},
            {"printUntilUnheard", [=] { REQUIRE(comesTrue([&] { return !say("x"); })); }},
            {"awaitInput",
             [=] {
                 say("ready");
                 platform::awaitEndOfInput();
                 say("ended");
             }},
            {"interruptTwice",
             [=] {
                 // A program may inherit the ignoring of Ctrl+C.
                 SetConsoleCtrlHandler(nullptr, FALSE);
                 platform::catchStopRequests();
                 GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
                 REQUIRE(comesTrue(platform::isStopRequested));
                 say("asked");
                 GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
                 Sleep(Child::kPatienceMs / 2);
                 say(" and still running");
             }},
            {"record", [=] {
                 platform::catchStopRequests();
                 REQUIRE(comesTrue(platform::isStopRequested));
                 // Closing a history takes its time.
                 Sleep(200);
                 say("closed");
             }}};
}

int runAll() {
    int failures = 0;
    for (const auto& [name, check] : kChecks) {
        Child child(name);
        const bool hasPassed = child.status() == 0;
        failures += hasPassed ? 0 : 1;
        std::printf("%s %s\n", hasPassed ? "PASS" : "FAIL", name.c_str());
        if (!hasPassed && child.status() != STILL_ACTIVE) {
            std::puts(child.read().c_str());
        }
    }
    return failures;
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc == 1) {
        return runAll();
    }
    Parts parts = roles(argc > 2 ? argv[2] : "");
    parts.insert(kChecks.begin(), kChecks.end());
    parts.at(argv[1])();
    return 0;
} catch (const std::exception& failure) {
    platform::print(Stream::Errors, failure.what());
    return 1;
}
