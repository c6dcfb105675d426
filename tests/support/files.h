#pragma once

#include <QFile>

#include "tests/support/registry.h"

namespace panelside::test {

/// Throws if there is no such file.
inline std::string contentOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("Cannot read " + path.toStdString());
    }
    return file.readAll().toStdString();
}

inline void putContent(const QString& path, const std::string& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(QByteArray::fromStdString(content)) < 0) {
        throw std::runtime_error("Cannot write " + path.toStdString());
    }
}

/// Throws if the text does not hold `from`, so that a test cannot pass by changing nothing.
inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

}  // namespace panelside::test
