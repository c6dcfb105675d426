include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The protocol library. These headers are a promise to programs outside; the others may change.
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Panelside")
set(header_folder "${CMAKE_INSTALL_INCLUDEDIR}/panelside")
set_target_properties(panelside_core PROPERTIES EXPORT_NAME core)
install(TARGETS panelside_core EXPORT PanelsideTargets INCLUDES DESTINATION "${header_folder}")
install(FILES core/base/bytes.h core/base/clock.h core/base/error.h DESTINATION "${header_folder}/core/base")
install(FILES core/modbus/byte_stream.h core/modbus/client.h core/modbus/errors.h core/modbus/pdu.h
    core/modbus/request.h DESTINATION "${header_folder}/core/modbus")
install(EXPORT PanelsideTargets NAMESPACE Panelside:: DESTINATION "${package_folder}")
write_basic_package_version_file(PanelsideConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/PanelsideConfig.cmake "${PROJECT_BINARY_DIR}/PanelsideConfigVersion.cmake"
    DESTINATION "${package_folder}")
if(PANELSIDE_CORE_ONLY)
    return()
endif()

# Profiles, icons, translations and the demo are compiled into the programs.
set(doc_folder "${CMAKE_INSTALL_DATADIR}/doc/panelside")
if(WIN32 AND NOT CMAKE_CROSSCOMPILING)
    # Every DLL that the programs need, directly or through another: zstd, libzip, FreeXL and so on.
    cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
    get_filename_component(plot_folder "${QCUSTOMPLOT_DLL}" DIRECTORY)
    install(TARGETS panelside panelside-cli RUNTIME_DEPENDENCIES
        DIRECTORIES "${compiler_folder}" ${plot_folder} "$<TARGET_FILE_DIR:Qt6::Core>" ${PANELSIDE_DLL_FOLDERS}
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
        POST_EXCLUDE_REGEXES "[/\\][Ss][Yy][Ss][Tt][Ee][Mm]32[/\\]")
else()
    install(TARGETS panelside panelside-cli)
endif()
install(FILES README.md README.zh-CN.md LICENSE DESTINATION "${doc_folder}")
install(DIRECTORY docs DESTINATION "${doc_folder}")

if(WIN32)
    # The plugins left out are not used, and would need further DLLs.
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY
        COMMAND \"$<TARGET_FILE:Qt6::windeployqt>\" --translations en,zh_CN
        --skip-plugin-types generic,networkinformation,tls
        \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/panelside.exe\")")
    include(cmake/WindowsPackages.cmake)
    target_sources(panelside PRIVATE "${PANELSIDE_RESOURCE_SCRIPT}")
    target_sources(panelside-cli PRIVATE "${PANELSIDE_RESOURCE_SCRIPT}")
    include(CPack)
    return()
endif()

install(FILES resources/linux/panelside.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES resources/linux/panelside.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
install(FILES resources/icons/panelside.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(FILES resources/linux/panelside.1 resources/linux/panelside-cli.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

# systemd looks in /usr/local/bin and /usr/bin for a program without a path.
install(FILES resources/linux/panelside-record@.service DESTINATION "${CMAKE_INSTALL_DATADIR}/systemd/user")

include(cmake/DebianPackage.cmake)
include(CPack)
