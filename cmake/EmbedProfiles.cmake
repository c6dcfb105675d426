# Run as a script: compiles the profiles in FOLDER into OUTPUT, so that core needs no file system.
file(GLOB profiles "${FOLDER}/*.json")
set(lookups "")
foreach(profile IN LISTS profiles)
    cmake_path(GET profile STEM id)
    file(READ "${profile}" bytes HEX)
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    string(APPEND lookups
        "    if (id == \"${id}\") {\n"
        "        static constexpr char text[] = {${bytes}};\n"
        "        return {text, sizeof text};\n"
        "    }\n")
endforeach()
file(WRITE "${OUTPUT}"
    "#include <string_view>\n"
    "namespace panelside {\n"
    "std::string_view builtInProfileText(std::string_view id) {\n${lookups}    return {};\n}\n"
    "}\n")
