#pragma once

#include "core/files/errors.h"
#include "core/files/file_store.h"

namespace panelside {

/// Reads a text file and hands it to `parse`, whose error is then told with the file's name.
template <typename Parser>
auto parseFile(const FileStore& files, const std::string& path, Parser parse) {
    return files.readText(path, {}).and_then([&](const DecodedText& text) {
        return parse(text.utf8).map_error([&](const Error& cause) {
            return Error(errc::kBadFile, {{"file", path}}).because(cause);
        });
    });
}

}  // namespace panelside
