find_package(SQLite3 REQUIRED)

add_library(panelside_io STATIC)
panelside_sources(panelside_io transport storage)
target_link_libraries(panelside_io PUBLIC panelside_core Qt6::Core Qt6::Network Qt6::SerialPort SQLite::SQLite3)
set_source_files_properties(storage/identity.cpp PROPERTIES COMPILE_DEFINITIONS PANELSIDE_VERSION="${PROJECT_VERSION}")

add_library(panelside_gui STATIC)
panelside_sources(panelside_gui gui)
target_link_libraries(panelside_gui PUBLIC panelside_ui panelside_io)

add_executable(panelside WIN32 gui/main.cpp)
panelside_warnings(panelside)
target_link_libraries(panelside PRIVATE panelside_gui)

add_executable(panelside-cli cli/main.cpp)
panelside_sources(panelside-cli cli)
target_link_libraries(panelside-cli PRIVATE panelside_ui panelside_io)
