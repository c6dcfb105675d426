#include "app/platform/windows_sound.h"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
// It brings mmsystem.h.
#include <windows.h>

namespace panelside {

bool playOnWindows(const char* wave) {
    // Without a sound card, playing in the background would still report success.
    return waveOutGetNumDevs() > 0 &&
           PlaySoundA(wave, nullptr, SND_MEMORY | SND_ASYNC | SND_NODEFAULT) != FALSE;
}

}  // namespace panelside
#endif
