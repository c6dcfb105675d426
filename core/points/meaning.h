#pragma once

#include "core/points/point.h"

namespace panelside {

/// The tag of a point whose place or type was changed in the editor.
inline constexpr const char* kRedefinedTag = "redefined";

/// Whether the same registers give both points the same number.
bool giveSameNumbers(const Point& a, const Point& b);
/// Whether a reading of one, or a value typed for it, holds for the other.
bool readAlike(const Point& a, const Point& b);

/// What an edit of a point does to the samples that were recorded before it. They are never converted.
enum class PastSamples {
    Hold,
    /// They stay on the curve as they were read, and a note marks the change.
    AreMarked,
    /// They would show under a unit that is not theirs, so they become a series of their own.
    AreSetAside,
};
PastSamples pastSamplesAfter(const Point& before, const Point& after);

}  // namespace panelside
