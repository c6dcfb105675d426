#pragma once

#include <string>

namespace panelside {

/// Tells whether a program has a file open for reading only, as one that copies it does and SQLite does not.
/// It sees the programs of this user on Linux, and none on other systems.
class CopyWatch {
public:
    CopyWatch() = default;
    CopyWatch(const CopyWatch&) = delete;
    CopyWatch& operator=(const CopyWatch&) = delete;
    ~CopyWatch();

    bool isBeingCopied(const std::string& path);

private:
    bool mayHaveBeenOpened(const std::string& path);

    int notices_ = -1;
    int watch_ = -1;
    bool wasBeingCopied_ = false;
};

}  // namespace panelside
