# A project of its own, since everything in it is compiled with Clang's sanitizers. Use scripts/fuzz.
cmake_minimum_required(VERSION 3.25)
project(PanelsideFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
add_compile_options(-O1 -gline-tables-only -fsanitize=address,undefined,fuzzer-no-link
    -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=address,undefined,fuzzer)

set(PANELSIDE_CORE_ONLY ON CACHE BOOL "" FORCE)
add_subdirectory(../.. panelside EXCLUDE_FROM_ALL)

file(GLOB sources CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} "${source}")
    target_link_libraries(${name} PRIVATE panelside_core)
endforeach()

# The readers outside core.
find_package(Qt6 REQUIRED COMPONENTS Core)
target_sources(encoding_fuzzer PRIVATE ../../app/storage/disk_files.cpp ../../ui/lists/decoding.cpp)
target_link_libraries(encoding_fuzzer PRIVATE Qt6::Core)

find_package(zstd REQUIRED)
file(GLOB block_sources CONFIGURE_DEPENDS ../../app/storage/trends/*block*.cpp)
target_sources(history_block_fuzzer PRIVATE ${block_sources})
target_link_libraries(history_block_fuzzer PRIVATE zstd::libzstd_shared)

find_package(PkgConfig REQUIRED)
pkg_check_modules(list_readers REQUIRED IMPORTED_TARGET libzip pugixml)
target_sources(workbook_fuzzer PRIVATE
    ../../ui/lists/scope_files.cpp ../../ui/lists/xlsx_reader.cpp ../../ui/lists/xml_document.cpp)
target_link_libraries(workbook_fuzzer PRIVATE Qt6::Core PkgConfig::list_readers)
target_sources(xls_fuzzer PRIVATE ../../ui/lists/compound_file.cpp ../../ui/lists/xls_records.cpp
    ../../ui/lists/xlsx_reader.cpp ../../ui/lists/xml_document.cpp)
target_link_libraries(xls_fuzzer PRIVATE Qt6::Core PkgConfig::list_readers)
