#include "ui/session/tuning/step_file.h"

#include "core/files/errors.h"
#include "ui/lists/list_files.h"

namespace panelside::tuning {

Result<StepTable> openStepFile(const FileStore& files, const std::string& path, const std::string& encoding) {
    return import::openListFile(files, path, encoding).and_then([&](const import::ListFile& file) {
        auto table = StepTable::ofText(file.text);
        for (auto sheet = file.sheets.begin(); !table && sheet != file.sheets.end(); ++sheet) {
            table = StepTable::ofRows(sheet->rows);
        }
        return std::move(table).map_error([&](const Error& cause) {
            return Error(errc::kBadFile, {{"file", path}}).because(cause);
        });
    });
}

}  // namespace panelside::tuning
