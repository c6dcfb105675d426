#pragma once

#include "core/files/file_store.h"
#include "core/import/sheet.h"

namespace panelside::import {

/// Opens a workbook, a text or another tool's file, whatever its suffix says. An empty encoding is detected.
/// Any thread may call it.
Result<ListFile> openListFile(const FileStore& files, const std::string& path,
                              const std::string& encoding = {});

}  // namespace panelside::import
