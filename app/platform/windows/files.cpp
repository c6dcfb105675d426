#include <algorithm>

#include "app/platform/copy_watch.h"
#include "app/platform/system.h"
#include "app/platform/windows/win32.h"

namespace panelside {

std::string platform::finalPath(const std::string& path) {
    // With no access asked for, it is in nobody's way.
    HANDLE file = CreateFileW(toWide(path).c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                              nullptr, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return path;
    }
    constexpr DWORD longestPath = 32'768;
    std::wstring wide(longestPath, L'\0');
    const DWORD length = GetFinalPathNameByHandleW(file, wide.data(), longestPath, FILE_NAME_NORMALIZED);
    CloseHandle(file);
    wide.resize(length < longestPath ? length : 0);
    std::string found = toUtf8(wide);
    std::ranges::replace(found, '\\', '/');
    if (found.starts_with("//?/UNC/")) {
        return '/' + found.substr(7);
    }
    return found.starts_with("//?/") ? found.substr(4) : path;
}

CopyWatch::~CopyWatch() = default;

bool CopyWatch::isBeingCopied(const std::string&) {
    return false;
}

}  // namespace panelside
