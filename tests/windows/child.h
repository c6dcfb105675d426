#pragma once

#include <array>
#include <filesystem>
#include <stdexcept>
#include <utility>

#include "app/platform/windows/win32.h"

#define REQUIRE(condition) \
    ((condition) ? void() : throw std::runtime_error("line " + std::to_string(__LINE__) + ": " #condition))

namespace panelside::test {

/// One of the two programs of this folder, with pipes to and from it, and a hidden console if it takes one.
class Child {
public:
    static constexpr DWORD kPatienceMs = 60'000;

    explicit Child(const std::string& arguments, const char* program = "panelside-cli.exe") {
        std::array<wchar_t, 4096> own{};
        GetModuleFileNameW(nullptr, own.data(), own.size());
        std::wstring command = L'"' + std::filesystem::path(own.data()).replace_filename(program).wstring() +
                               L"\" " + platform::toWide(arguments);
        STARTUPINFOW start{.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
        CreatePipe(&start.hStdInput, &input_, nullptr, 0);
        CreatePipe(&output_, &start.hStdOutput, nullptr, 0);
        start.hStdError = start.hStdOutput;
        SetHandleInformation(start.hStdInput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
        SetHandleInformation(start.hStdOutput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
        REQUIRE(CreateProcessW(nullptr, command.data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW, nullptr,
                               nullptr, &start, &process_));
        CloseHandle(start.hStdInput);
        CloseHandle(start.hStdOutput);
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        TerminateProcess(process_.hProcess, 1);
        for (HANDLE handle : {input_, output_, process_.hThread, process_.hProcess}) {
            CloseHandle(handle);
        }
    }

    DWORD id() const { return process_.dwProcessId; }
    void closeInput() { CloseHandle(std::exchange(input_, nullptr)); }
    void closeOutput() { CloseHandle(std::exchange(output_, nullptr)); }

    /// That many bytes of its output, or all up to its end.
    std::string read(std::size_t size = std::string::npos) {
        std::string text;
        char byte = 0;
        for (DWORD count = 0; text.size() < size && ReadFile(output_, &byte, 1, &count, nullptr) != FALSE;) {
            text.append(count, byte);
        }
        return text;
    }

    /// STILL_ACTIVE if it does not end.
    DWORD status() const {
        DWORD code = 0;
        WaitForSingleObject(process_.hProcess, kPatienceMs);
        GetExitCodeProcess(process_.hProcess, &code);
        return code;
    }

private:
    PROCESS_INFORMATION process_{};
    HANDLE input_ = nullptr;
    HANDLE output_ = nullptr;
};

}  // namespace panelside::test
