# Adds every source under the given folders to a target, with the project's warnings.
# Each folder compiles as one unit, which keeps the build and clang-tidy short on two cores;
# file-local names must therefore differ within a folder.
function(panelside_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        list(FILTER files EXCLUDE REGEX "/main\\.cpp$")
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH group)
            cmake_path(RELATIVE_PATH group BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
            string(MAKE_C_IDENTIFIER "${group}" group)
            set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
    # moc runs again when a CMake file changes, but not when a search finds a new source. So the list becomes one.
    get_target_property(all ${target} SOURCES)
    file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/${target}_sources.cmake" CONTENT "# ${all}\n")
    include("${CMAKE_CURRENT_BINARY_DIR}/${target}_sources.cmake")
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${PANELSIDE_UNITY} UNITY_BUILD_MODE GROUP)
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
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC 12 reports these wrongly inside std::string, std::vector and std::optional when optimising.
        # Its subobject check takes the files of a folder's unit for headers.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized
            -Wno-stringop-overflow -Wno-stringop-overread -Wno-array-bounds -Wno-subobject-linkage)
    endif()
endfunction()
