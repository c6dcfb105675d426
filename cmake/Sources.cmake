# Adds every source under the given folders to a target, with the project's warnings.
# Sources are compiled in units, which keeps the build and clang-tidy short on two cores. A unit is at most
# a second-level folder such as ui/panels, so file-local names must differ within one of those.
function(panelside_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        list(FILTER files EXCLUDE REGEX "/main\\.cpp$")
        if(WIN32)
            list(FILTER files EXCLUDE REGEX "/app/platform/posix/")
        else()
            list(FILTER files EXCLUDE REGEX "/app/platform/windows/")
        endif()
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH group)
            cmake_path(NORMAL_PATH group)
            cmake_path(RELATIVE_PATH group BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
            # The macros of windows.h stay in a unit of their own.
            if(PANELSIDE_UNITS STREQUAL "large" AND NOT group STREQUAL "app/platform/windows")
                string(REGEX MATCH "^[^/]+/[^/]+" group "${group}")
            endif()
            string(MAKE_C_IDENTIFIER "${group}" group)
            set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
    # moc runs again when a CMake file changes, but not when a search finds a new source. So the list becomes one.
    get_target_property(all ${target} SOURCES)
    file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/${target}_sources.cmake" CONTENT "# ${all}\n")
    include("${CMAKE_CURRENT_BINARY_DIR}/${target}_sources.cmake")
    if(NOT PANELSIDE_UNITS STREQUAL "files")
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
    panelside_warnings(${target})
endfunction()

function(panelside_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj $<$<BOOL:${PANELSIDE_WERROR}>:/WX>)
        return()
    endif()
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
        -Wno-missing-field-initializers $<$<BOOL:${PANELSIDE_WERROR}>:-Werror>)
    if(MINGW)
        # A large unit has more sections than a plain object file holds.
        target_compile_options(${target} PRIVATE -Wa,-mbig-obj)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC 12 reports these wrongly inside std::string, std::vector and std::optional when optimising.
        # Its subobject check takes the files of a unit for headers.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized
            -Wno-stringop-overflow -Wno-stringop-overread -Wno-array-bounds -Wno-subobject-linkage)
    endif()
endfunction()
