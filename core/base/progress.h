#pragma once

#include <functional>

namespace panelside {

/// A long job calls this between its requests. The line may be lent to polls meanwhile.
/// It returns false once the job is cancelled. An empty one means "go on".
using Progress = std::function<bool(int done, int total)>;

inline bool proceed(const Progress& progress, std::size_t done, std::size_t total) {
    return !progress || progress(static_cast<int>(done), static_cast<int>(total));
}

}  // namespace panelside
