#pragma once

#include <QString>
#include <string>

namespace panelside {

// What one program leaves for the next on the same line (see ByteStream::leaveNote), as a small file
// in the user's cache. A healthy line has none. Failing to keep one is no error.
void saveLineNote(const QString& line, const std::string& note);
std::string loadLineNote(const QString& line);

}  // namespace panelside
