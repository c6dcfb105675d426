#pragma once

#include <string>

#include "core/base/error.h"

namespace panelside {

inline constexpr std::size_t kMaxFileBytes = 16'000'000;
/// For a file that starts with "{": a project or a backup holds a register list for each of its devices.
inline constexpr std::size_t kMaxDocumentBytes = 100'000'000;

struct DecodedText {
    std::string utf8;
    /// "UTF-8", "UTF-16LE", "UTF-16BE", "GB18030" or "windows-1252".
    std::string encoding;
};

/// The one way to users' text files. Any thread may use it.
class FileStore {
public:
    virtual ~FileStore() = default;

    /// Detects the encoding unless one is given, and drops a byte-order mark. Refuses past those limits.
    virtual Result<DecodedText> readText(const std::string& path, const std::string& encoding) const = 0;
    /// Replaces the file whole, or leaves it as it was. Refuses a document too large to be read again.
    virtual Status save(const std::string& path, std::string_view content) const = 0;
};

}  // namespace panelside
