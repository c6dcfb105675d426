# Run by CPack: turns the installed files into what Debian's policy asks of a package.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
    return()
endif()
set(usr "${CPACK_TEMPORARY_DIRECTORY}/usr")
set(docs "${usr}/share/doc/panelside")
set(linux "${CMAKE_CURRENT_LIST_DIR}/../resources/linux")

file(REMOVE "${docs}/LICENSE")
# Not file(INSTALL), which would put DESTDIR in front a second time.
configure_file("${linux}/copyright" "${docs}/copyright" COPYONLY NO_SOURCE_PERMISSIONS)
configure_file("${linux}/lintian-overrides" "${usr}/share/lintian/overrides/panelside" COPYONLY NO_SOURCE_PERMISSIONS)

set(signature "${CPACK_PACKAGE_CONTACT}")
if(NOT signature MATCHES "<")
    string(APPEND signature " <>")
endif()
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE "${docs}/changelog" "panelside (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
    "  * Release ${CPACK_PACKAGE_VERSION}. README.md says what it does.\n\n -- ${signature}  ${date}\n")
file(CHMOD "${docs}/changelog" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB pages "${usr}/share/man/man1/*.1")
execute_process(COMMAND gzip -9n "${docs}/changelog" ${pages} COMMAND_ERROR_IS_FATAL ANY)
file(GLOB_RECURSE library "${usr}/libpanelside_core.a")
execute_process(COMMAND strip --strip-debug --remove-section=.comment --enable-deterministic-archives ${library}
    COMMAND_ERROR_IS_FATAL ANY)
