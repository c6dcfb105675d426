# Run as a script: compiles the import's word lists in FOLDER into OUTPUT, so that core needs no file system.
file(GLOB lists "${FOLDER}/*.txt")
set(bytes "")
foreach(list IN LISTS lists)
    file(READ "${list}" more HEX)
    string(APPEND bytes "${more}")
endforeach()
string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
file(WRITE "${OUTPUT}"
    "#include <string_view>\n"
    "namespace panelside::import {\n"
    "std::string_view vocabularyText() {\n"
    "    static constexpr char text[] = {${bytes}};\n"
    "    return {text, sizeof text};\n"
    "}\n"
    "}\n")
