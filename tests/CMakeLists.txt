find_package(Qt6 REQUIRED COMPONENTS Test)
if(NOT WIN32)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(modbus REQUIRED IMPORTED_TARGET libmodbus)
endif()

# Windows leaves out a test that names a pseudo-terminal, one of Debian's programs, or Linux's files and variables.
set(needs_linux [[(pty_pair|tapped_line|libmodbus_server|pdf_text|unistd)\.h|"(mbpoll|tshark|sh)"|"/(proc|bin|usr)/|XDG_|LC_ALL]])

add_library(test_support STATIC)
panelside_sources(test_support support)
target_link_libraries(test_support PUBLIC panelside_core Qt6::Test)
target_compile_definitions(test_support PRIVATE
    PANELSIDE_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}" PANELSIDE_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# One program a layer keeps linking short. Each <name>_test.cpp is one CTest test, "<layer>/<name>".
function(panelside_test_program layer)
    add_executable(${layer}_tests ${layer}/main.cpp)
    panelside_sources(${layer}_tests ${layer})
    target_link_libraries(${layer}_tests PRIVATE test_support ${ARGN})
    # Optimising the tests themselves would cost more time than it saves.
    target_compile_options(${layer}_tests PRIVATE -O0)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${layer}/*_test.cpp")
    foreach(file IN LISTS files)
        if(WIN32)
            file(STRINGS "${file}" found REGEX "${needs_linux}" LIMIT_COUNT 1 ENCODING UTF-8)
            if(found)
                set_source_files_properties("${file}" PROPERTIES HEADER_FILE_ONLY ON SKIP_AUTOMOC ON)
                continue()
            endif()
        endif()
        string(REGEX REPLACE ".*/(.*)_test\\.cpp" "\\1" name "${file}")
        add_test(NAME ${layer}/${name} COMMAND ${layer}_tests ${name})
        set_tests_properties(${layer}/${name} PROPERTIES TIMEOUT 300)
    endforeach()
endfunction()

panelside_test_program(core)
panelside_test_program(app panelside_io panelside_lists $<TARGET_NAME_IF_EXISTS:PkgConfig::modbus>)
add_dependencies(app_tests panelside-cli)
panelside_test_program(ui panelside_gui)
add_dependencies(ui_tests panelside panelside-cli)

if(WIN32)
    return()
endif()
add_test(NAME packaging/headless COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/packaging/headless" $<TARGET_FILE:panelside-cli>)
add_test(NAME packaging/installed COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/packaging/installed" "${PROJECT_BINARY_DIR}")

add_subdirectory(benchmarks)
