find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h REQUIRED)
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot2 REQUIRED)

# Everything that needs no widget, so that it can be tested and used without a display.
add_library(panelside_models STATIC)
panelside_sources(panelside_models text session models)
target_link_libraries(panelside_models PUBLIC panelside_core Qt6::Core Qt6::Gui)

add_library(panelside_ui STATIC)
panelside_sources(panelside_ui widgets dialogs panels report shell)
target_include_directories(panelside_ui SYSTEM PUBLIC "${QCUSTOMPLOT_INCLUDE_DIR}")
target_compile_definitions(panelside_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(panelside_ui
    PUBLIC panelside_models Qt6::Widgets Qt6::Svg Qt6::PrintSupport "${QCUSTOMPLOT_LIBRARY}")
