# The settings of the .deb. scripts/package makes it and has lintian check it.
set(PANELSIDE_CONTACT "Panelside maintainers" CACHE STRING "The package's maintainer: Name <address>")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME panelside)
set(CPACK_PACKAGE_CONTACT "${PANELSIDE_CONTACT}")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/DebianFiles.cmake")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Shows a device's values by name and unit, keeps its manual's rules, and\nreads each write back where the device allows it.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so the linker's list does not show them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-wqy-microhei, tzdata")
# Any of them plays the alarm sound.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "pulseaudio-utils | pipewire-bin | alsa-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libexpected-dev)

# Debian's usual hardening. The checked string functions need an optimised build.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    foreach(program panelside panelside-cli)
        target_link_options(${program} PRIVATE LINKER:-z,relro,-z,now)
    endforeach()
    foreach(library panelside_core panelside_lists panelside_io)
        target_compile_options(${library} PRIVATE "$<$<CONFIG:Release>:-U_FORTIFY_SOURCE;-D_FORTIFY_SOURCE=2>")
    endforeach()
endif()
