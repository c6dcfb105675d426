#include <array>
#include <mutex>

#include "app/platform/system.h"
#include "app/platform/windows/win32.h"

namespace panelside::platform {
namespace {

/// How many of the bytes are whole characters.
std::size_t wholeCharacters(std::string_view text) {
    for (std::size_t back = 1; back <= 3 && back <= text.size(); ++back) {
        const auto byte = static_cast<unsigned char>(text[text.size() - back]);
        if ((byte & 0xC0) != 0x80) {
            const std::size_t length = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
            return text.size() - (length > back ? back : 0);
        }
    }
    return text.size();
}

template <typename View, typename Write>
bool writeInPieces(HANDLE handle, View text, Write write) {
    constexpr std::size_t longestPiece = 8192;
    while (!text.empty()) {
        const View piece = text.substr(0, longestPiece);
        DWORD written = 0;
        if (write(handle, piece.data(), static_cast<DWORD>(piece.size()), &written, nullptr) == FALSE ||
            written == 0) {
            return false;
        }
        text.remove_prefix(written);
    }
    return true;
}

}  // namespace

// Past the C library, which would turn CSV's CR LF into CR CR LF. Setting the console's code page instead
// would outlast a crash, and change the output of the other programs in a pipeline.
bool print(Stream stream, std::string_view text) {
    static std::mutex mutex;
    static std::array<std::string, 2> unfinished;
    const std::scoped_lock lock(mutex);
    HANDLE handle = GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    if (DWORD mode = 0; GetConsoleMode(handle, &mode) == FALSE) {
        return writeInPieces(handle, text, WriteFile);
    }
    // Output that is relayed from another program may be cut inside a character.
    std::string& bytes = unfinished.at(static_cast<std::size_t>(stream));
    bytes += text;
    const std::size_t whole = wholeCharacters(bytes);
    const std::wstring wide = toWide(std::string_view(bytes).substr(0, whole));
    bytes.erase(0, whole);
    return writeInPieces(handle, std::wstring_view(wide), WriteConsoleW);
}

// A blocking read would hold up every other use of the handle, such as that of a DLL which is being loaded.
void awaitEndOfInput() {
    while (PeekNamedPipe(GetStdHandle(STD_INPUT_HANDLE), nullptr, 0, nullptr, nullptr, nullptr) != FALSE) {
        Sleep(50);
    }
}

}  // namespace panelside::platform
