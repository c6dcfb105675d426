# A program outside the project, built against the installed core.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

find_package(Panelside 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Panelside::core)
if(WIN32)
    target_link_libraries(consumer PRIVATE ws2_32)
endif()
