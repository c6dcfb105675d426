#include "app/platform/copy_watch.h"

#ifdef __linux__

#include <sys/inotify.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <utility>

namespace panelside {
namespace {

using std::filesystem::directory_iterator;

/// Processes and their files come and go meanwhile, and those of other users cannot be listed.
template <typename Test>
bool anyEntryOf(const std::filesystem::path& folder, const Test& test) {
    std::error_code error;
    for (directory_iterator entry(folder, error); !error && entry != directory_iterator();
         entry.increment(error)) {
        if (test(entry->path())) {
            return true;
        }
    }
    return false;
}

bool isOpenForReadingOnly(const std::string& path) {
    using std::filesystem::perms;
    std::error_code error;
    const auto file = std::filesystem::canonical(path, error);
    // The link's own permissions are the mode in which the file was opened.
    const auto readsFile = [&](const std::filesystem::path& link) {
        return std::filesystem::read_symlink(link, error) == file &&
               (std::filesystem::symlink_status(link, error).permissions() & perms::owner_write) ==
                   perms::none;
    };
    return !error && anyEntryOf("/proc", [&](const std::filesystem::path& process) {
        return anyEntryOf(process / "fd", readsFile);
    });
}

}  // namespace

CopyWatch::~CopyWatch() {
    if (notices_ >= 0) {
        close(notices_);
    }
}

/// Spares the search through every process before nearly every commit.
bool CopyWatch::mayHaveBeenOpened(const std::string& path) {
    if (notices_ < 0) {
        notices_ = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    }
    // The number stays the same for as long as the file does.
    const int watch = inotify_add_watch(notices_, path.c_str(), IN_OPEN);
    bool isNews = std::exchange(watch_, watch) != watch || watch < 0;
    std::array<char, 1024> notices{};
    while (read(notices_, notices.data(), notices.size()) > 0) {
        isNews = true;
    }
    return isNews;
}

bool CopyWatch::isBeingCopied(const std::string& path) {
    bool mustSearch = mayHaveBeenOpened(path) || wasBeingCopied_;
    // A copy may begin during the search.
    for (int search = 0; mustSearch && search < 3; ++search) {
        wasBeingCopied_ = isOpenForReadingOnly(path);
        mustSearch = !wasBeingCopied_ && mayHaveBeenOpened(path);
    }
    return wasBeingCopied_;
}

}  // namespace panelside

#else

namespace panelside {

CopyWatch::~CopyWatch() = default;

bool CopyWatch::isBeingCopied(const std::string&) {
    return false;
}

}  // namespace panelside

#endif
