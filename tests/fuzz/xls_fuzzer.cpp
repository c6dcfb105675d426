#include "core/base/strings.h"
#include "tests/fuzz/fuzz.h"
#include "ui/lists/compound_file.h"
#include "ui/lists/xls_records.h"

// The parts of .xls that FreeXL leaves to us. The input is a whole file, or else a stream of records.
void panelside::fuzz::run(ByteView input) {
    const auto stream = import::compoundStream(textOf(input), "Workbook");
    require(!stream || stream->size() <= input.size() + 4096, "a stream is no larger than its file");
    for (const auto& [name, sheet] : import::readXlsExtras(stream ? *stream : textOf(input))) {
        require(isValidUtf8(name), "a sheet's name is UTF-8");
        for (const auto& result : sheet.results) {
            require(isValidUtf8(result.second), "cells are UTF-8");
        }
    }
}
