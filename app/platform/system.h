#pragma once

#include <string>
#include <string_view>

/// What differs between operating systems, with no Qt. The folders windows and posix each define all of it.
namespace panelside::platform {

enum class Stream { Output, Errors };

/// Writes UTF-8 at once. A file or pipe gets these very bytes, and a Windows console their characters.
/// Returns false once nobody reads.
bool print(Stream stream, std::string_view text);
/// Returns when the program that started this one closes the pipe to its standard input, or dies.
void awaitEndOfInput();

/// From now on, Ctrl+C, a closed console or a shutdown only asks the program to stop. A second Ctrl+C ends
/// it.
void catchStopRequests();
void requestStop();
bool isStopRequested();

/// Makes this program's waits exact to about a millisecond. Windows would round them up to 15.6 ms.
void useFineTimer();

/// While one lives, Windows does not go to sleep for being idle. Made and destroyed by one thread.
class StayAwake {
public:
    StayAwake();
    ~StayAwake();  // NOLINT(performance-trivially-destructible): it has work to do on Windows
    StayAwake(const StayAwake&) = delete;
    StayAwake& operator=(const StayAwake&) = delete;
};

/// One spelling for a file that exists, whatever its letter case or drive letter. `path` has no links in it.
std::string finalPath(const std::string& path);

/// Windows lets a window come to the front only if the program that is there now allows it.
void letOthersComeToFront();

}  // namespace panelside::platform
