# One benchmark a folder. None is built by default: name its target, in an optimised build.
file(GLOB lists CONFIGURE_DEPENDS "*/CMakeLists.txt")
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory("${folder}" EXCLUDE_FROM_ALL)
endforeach()
