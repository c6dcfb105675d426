# Run as a script: compiles the import's vocabulary, INPUT, into OUTPUT, so that core needs no file system.
file(READ "${INPUT}" bytes HEX)
string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
file(WRITE "${OUTPUT}"
    "#include <string_view>\n"
    "namespace panelside::import {\n"
    "std::string_view vocabularyText() {\n"
    "    static constexpr char text[] = {${bytes}};\n"
    "    return {text, sizeof text};\n"
    "}\n"
    "}\n")
