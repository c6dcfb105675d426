find_package(SQLite3 REQUIRED)
find_package(zstd REQUIRED)

add_library(panelside_io STATIC)
panelside_sources(panelside_io platform transport storage)
target_link_libraries(panelside_io PUBLIC panelside_core Qt6::Core Qt6::Network Qt6::SerialPort SQLite::SQLite3)
target_link_libraries(panelside_io PRIVATE panelside_lists zstd::libzstd_shared $<$<PLATFORM_ID:Windows>:winmm>)
set_source_files_properties(storage/identity.cpp PROPERTIES COMPILE_DEFINITIONS PANELSIDE_VERSION="${PROJECT_VERSION}")

add_library(panelside_host STATIC)
panelside_sources(panelside_host host)
target_link_libraries(panelside_host PUBLIC panelside_session panelside_io)

add_library(panelside_verbs STATIC)
panelside_sources(panelside_verbs cli)
target_link_libraries(panelside_verbs PUBLIC panelside_host)

add_executable(panelside-cli cli/main.cpp)
panelside_warnings(panelside-cli)
target_link_libraries(panelside-cli PRIVATE panelside_verbs)

add_library(panelside_gui INTERFACE)
target_link_libraries(panelside_gui INTERFACE panelside_ui panelside_host)

add_executable(panelside WIN32 gui/main.cpp)
panelside_sources(panelside gui)
target_link_libraries(panelside PRIVATE panelside_gui panelside_verbs)
