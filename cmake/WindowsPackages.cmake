# The programs' icon and manifest, and the settings of the installer and the zip. tests/windows uses them too.
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH source_folder)
set(windows_resources "${source_folder}/resources/windows")
set(PANELSIDE_RESOURCE_SCRIPT "${PROJECT_BINARY_DIR}/panelside.rc")
configure_file("${windows_resources}/panelside.rc.in" "${PANELSIDE_RESOURCE_SCRIPT}" @ONLY)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_NAME Panelside)
set(CPACK_PACKAGE_VENDOR Panelside)
set(CPACK_PACKAGE_FILE_NAME "panelside-${PROJECT_VERSION}-windows-x64")
# With no version in these, an update replaces the last release and a scheduled task keeps its path.
set(CPACK_PACKAGE_INSTALL_DIRECTORY Panelside)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Panelside)
set(CPACK_PACKAGE_EXECUTABLES panelside Panelside)
set(CPACK_RESOURCE_FILE_LICENSE "${source_folder}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_NSIS_INSTALL_ROOT "$PROGRAMFILES64")
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MUI_ICON "${windows_resources}/panelside.ico")
set(CPACK_NSIS_MUI_UNIICON "${windows_resources}/panelside.ico")
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\panelside.exe]])
# A double click opens a project.
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX "Software\Classes\.panelside" "" "Panelside.Project"
  WriteRegStr SHCTX "Software\Classes\Panelside.Project" "" "Panelside project"
  WriteRegStr SHCTX "Software\Classes\Panelside.Project\DefaultIcon" "" "$INSTDIR\bin\panelside.exe,0"
  WriteRegStr SHCTX "Software\Classes\Panelside.Project\shell\open\command" "" '"$INSTDIR\bin\panelside.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX "Software\Classes\.panelside"
  DeleteRegKey SHCTX "Software\Classes\Panelside.Project"
]])
