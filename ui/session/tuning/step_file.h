#pragma once

#include "core/files/file_store.h"
#include "core/tuning/step_table.h"

namespace panelside::tuning {

/// A text file in any usual encoding, or the first sheet of a workbook that holds a table.
Result<StepTable> openStepFile(const FileStore& files, const std::string& path,
                               const std::string& encoding = {});

}  // namespace panelside::tuning
