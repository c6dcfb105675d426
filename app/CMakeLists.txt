find_package(SQLite3 REQUIRED)

add_library(panelside_io STATIC)
panelside_sources(panelside_io transport storage)
target_link_libraries(panelside_io PUBLIC panelside_core Qt6::Core Qt6::Network Qt6::SerialPort SQLite::SQLite3)
