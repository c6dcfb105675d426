#pragma once

namespace panelside {

/// Starts to play a WAV file's bytes, which must stay where they are. Null stops it.
bool playOnWindows(const char* wave);

}  // namespace panelside
