# A project of its own, since it must build where there is no Qt for Windows. Use scripts/check-windows.
cmake_minimum_required(VERSION 3.25)
project(PanelsideOnWindows VERSION 0.0.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(PANELSIDE_WERROR ON)
include(../../cmake/Sources.cmake)
include(../../cmake/WindowsPackages.cmake)

file(GLOB platform CONFIGURE_DEPENDS ../../app/platform/windows/*.cpp)
add_library(checks OBJECT checks.cpp ../../core/base/clock.cpp ${platform})
set_target_properties(checks PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(checks PRIVATE ../..)
target_link_libraries(checks PUBLIC winmm -static)
panelside_warnings(checks)

# The checks as a console program and as a windowed one. They also stand in for the real two in the packages.
add_executable(panelside-cli "${PANELSIDE_RESOURCE_SCRIPT}")
add_executable(panelside WIN32 "${PANELSIDE_RESOURCE_SCRIPT}")
target_link_libraries(panelside-cli PRIVATE checks)
target_link_libraries(panelside PRIVATE checks)
install(TARGETS panelside panelside-cli)

enable_testing()
add_test(NAME windows/platform COMMAND panelside-cli)

if(CMAKE_CROSSCOMPILING)
    # A Wine without its 32-bit half cannot run the usual installer.
    set(CPACK_NSIS_DEFINES "Target amd64-unicode")
endif()
include(CPack)
