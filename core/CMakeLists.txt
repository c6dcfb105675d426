find_package(nlohmann_json 3.11 REQUIRED)
find_package(tl-expected REQUIRED)
find_package(Threads REQUIRED)

set(embedded "${CMAKE_CURRENT_BINARY_DIR}/generated/built_in_profiles.cpp")
set(embedder "${PROJECT_SOURCE_DIR}/cmake/EmbedProfiles.cmake")
file(GLOB profiles CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/profiles/*.json")
add_custom_command(OUTPUT "${embedded}" DEPENDS ${profiles} "${embedder}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/resources/profiles" "-DOUTPUT=${embedded}" -P "${embedder}")

set(vocabulary "${CMAKE_CURRENT_BINARY_DIR}/generated/vocabulary_text.cpp")
file(GLOB words CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/import/*.txt")
set(word_embedder "${PROJECT_SOURCE_DIR}/cmake/EmbedVocabulary.cmake")
add_custom_command(OUTPUT "${vocabulary}" DEPENDS ${words} "${word_embedder}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/resources/import" "-DOUTPUT=${vocabulary}" -P "${word_embedder}")

add_library(panelside_core STATIC "${embedded}" "${vocabulary}")
panelside_sources(panelside_core .)
target_include_directories(panelside_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(panelside_core PUBLIC cxx_std_20)
target_link_libraries(panelside_core
    PUBLIC tl::expected Threads::Threads "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
