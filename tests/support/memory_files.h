#pragma once

#include <map>

#include "core/files/errors.h"
#include "core/files/file_store.h"

namespace panelside::test {

class MemoryFiles final : public FileStore {
public:
    Result<DecodedText> readText(const std::string& path, const std::string& /*encoding*/) const override {
        return contents.contains(path) ? Result<DecodedText>({contents.at(path), "UTF-8"})
                                       : fail(errc::kCannotRead, {{"file", path}});
    }
    Status save(const std::string& path, std::string_view content) const override {
        contents[path] = content;
        return {};
    }

    mutable std::map<std::string, std::string> contents;
};

}  // namespace panelside::test
