#include "app/platform/system.h"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>

namespace panelside::platform {
namespace {

std::atomic<bool> stopRequested = false;

extern "C" void onStopSignal(int signal) {
    stopRequested = true;
    std::signal(signal, SIG_DFL);
}

}  // namespace

bool print(Stream stream, std::string_view text) {
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    return std::fwrite(text.data(), 1, text.size(), file) == text.size() && std::fflush(file) == 0;
}

void awaitEndOfInput() {
    char byte = 0;
    for (ssize_t count = 1; count > 0 || (count < 0 && errno == EINTR);) {
        count = read(STDIN_FILENO, &byte, 1);
    }
}

void catchStopRequests() {
    std::signal(SIGINT, onStopSignal);
    std::signal(SIGTERM, onStopSignal);
}

void requestStop() {
    stopRequested = true;
}

bool isStopRequested() {
    return stopRequested;
}

void useFineTimer() {}

StayAwake::StayAwake() = default;

StayAwake::~StayAwake() = default;

std::string finalPath(const std::string& path) {
    return path;
}

void letOthersComeToFront() {}

}  // namespace panelside::platform
