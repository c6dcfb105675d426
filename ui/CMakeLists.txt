include(../cmake/QCustomPlot.cmake)

# Opens vendors' register lists. Only this links the libraries for their formats.
find_package(PkgConfig REQUIRED)
pkg_check_modules(list_readers REQUIRED IMPORTED_TARGET libzip pugixml freexl uchardet)
find_package(Iconv REQUIRED)
add_library(panelside_lists STATIC)
panelside_sources(panelside_lists lists)
target_link_libraries(panelside_lists PUBLIC panelside_core Qt6::Core PRIVATE PkgConfig::list_readers Iconv::Iconv)

# The running plant, which the window and the command line share. It needs no display.
add_library(panelside_session STATIC)
panelside_sources(panelside_session text session)
target_link_libraries(panelside_session PUBLIC panelside_core Qt6::Core panelside_lists)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB demo CONFIGURE_DEPENDS "${resources}/demo/*")
qt_add_resources(panelside_session demo BASE "${resources}" PREFIX / FILES ${demo})

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*_zh_CN.ts")
set(chinese "${CMAKE_CURRENT_BINARY_DIR}/panelside_zh_CN.qm")
add_custom_command(OUTPUT "${chinese}" DEPENDS ${catalogues} VERBATIM
    COMMAND Qt6::lrelease -silent ${catalogues} -qm "${chinese}")
qt_add_resources(panelside_session translations BASE "${CMAKE_CURRENT_BINARY_DIR}" PREFIX /translations FILES "${chinese}")

add_library(panelside_models STATIC)
panelside_sources(panelside_models style models)
target_link_libraries(panelside_models PUBLIC panelside_session Qt6::Gui Qt6::Svg)
file(GLOB icons CONFIGURE_DEPENDS "${resources}/icons/*.svg")
qt_add_resources(panelside_models icons BASE "${resources}" PREFIX / FILES ${icons})

add_library(panelside_ui STATIC)
panelside_sources(panelside_ui widgets dialogs plot report panels shell)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*")
qt_add_resources(panelside_ui manual BASE "${PROJECT_SOURCE_DIR}" PREFIX / FILES ${manual})
target_link_libraries(panelside_ui PUBLIC panelside_models Qt6::Widgets Qt6::PrintSupport qcustomplot)
