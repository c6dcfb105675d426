#include "ui/lists/list_files.h"

#include <QFile>
#include <QFileInfo>

#include "core/base/strings.h"
#include "core/files/errors.h"
#include "core/import/errors.h"
#include "ui/lists/code_pages.h"
#include "ui/lists/scope_files.h"
#include "ui/lists/workbooks.h"

namespace panelside::import {
namespace {

Result<QByteArray> bytesOfFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly)) {
        return fail(errc::kCannotRead, {{"file", path}, {"detail", file.errorString().toStdString()}});
    }
    constexpr auto limit = static_cast<qint64>(kMaxFileBytes);
    QByteArray bytes = file.size() > limit ? QByteArray() : file.read(limit + 1);
    if (std::max<qint64>(file.size(), bytes.size()) > limit) {
        return fail(errc::kFileTooLarge, {{"file", path}, {"limit", limit / 1'000'000}});
    }
    return bytes;
}

}  // namespace

Result<ListFile> openListFile(const FileStore& files, const std::string& path, const std::string& encoding) {
    const auto bytes = bytesOfFile(path);
    if (!bytes) {
        return fail(bytes.error());
    }
    ListFile file{.name = QFileInfo(QString::fromStdString(path)).completeBaseName().toStdString()};
    const auto withSheets = [&](Result<std::vector<Sheet>> sheets) -> Result<ListFile> {
        if (!sheets || sheets->empty()) {
            return fail(
                Error(errc::kBadFile, {{"file", path}}).because(sheets ? errc::kEmptyList : sheets.error()));
        }
        return ListFile{.name = file.name, .sheets = std::move(*sheets), .notices = file.notices};
    };
    if (bytes->startsWith("PK\x03\x04")) {
        return withSheets(readXlsx(*bytes));
    }
    if (bytes->startsWith("\xD0\xCF\x11\xE0")) {
        return withSheets(readXls(path, *bytes, file.notices));
    }
    auto text = files.readText(path, encoding);
    if (!text) {
        return fail(text.error());
    }
    // The file store knows only two code pages.
    if (const std::string other =
            encoding.empty() && !text->encoding.starts_with("UTF") ? codePageOf(*bytes) : "";
        !other.empty()) {
        text = files.readText(path, other).value_or(*text);
    }
    if (isScopeFile(text->utf8)) {
        return withSheets(readScopeFile(text->utf8));
    }
    file.text = std::move(text->utf8);
    file.encoding = std::move(text->encoding);
    return file;
}

}  // namespace panelside::import
