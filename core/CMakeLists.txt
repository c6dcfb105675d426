find_package(nlohmann_json 3.11 REQUIRED)
find_package(tl-expected REQUIRED)
find_package(Threads REQUIRED)

add_library(panelside_core STATIC)
panelside_sources(panelside_core .)
target_include_directories(panelside_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(panelside_core PUBLIC cxx_std_20)
target_link_libraries(panelside_core
    PUBLIC tl::expected Threads::Threads "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
