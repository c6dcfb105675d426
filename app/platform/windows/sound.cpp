#include "app/platform/windows/sound.h"

#include "app/platform/windows/win32.h"

namespace panelside {

bool playOnWindows(const char* wave) {
    // Without a sound card, playing in the background would still report success.
    return waveOutGetNumDevs() > 0 &&
           PlaySoundA(wave, nullptr, SND_MEMORY | SND_ASYNC | SND_NODEFAULT) != FALSE;
}

}  // namespace panelside
