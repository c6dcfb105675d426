find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h REQUIRED)
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot2 REQUIRED)

# Opens vendors' register lists. Only this links the libraries for their formats.
find_package(PkgConfig REQUIRED)
pkg_check_modules(list_readers REQUIRED IMPORTED_TARGET libzip pugixml freexl uchardet)
add_library(panelside_lists STATIC)
panelside_sources(panelside_lists lists)
target_link_libraries(panelside_lists PUBLIC panelside_core Qt6::Core PRIVATE PkgConfig::list_readers)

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
target_include_directories(panelside_ui SYSTEM PUBLIC "${QCUSTOMPLOT_INCLUDE_DIR}")
target_compile_definitions(panelside_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(panelside_ui
    PUBLIC panelside_models Qt6::Widgets Qt6::PrintSupport "${QCUSTOMPLOT_LIBRARY}")
