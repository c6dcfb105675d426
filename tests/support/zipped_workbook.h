#pragma once

#include <zip.h>

#include <QByteArray>
#include <map>
#include <string>
#include <vector>

namespace panelside::test {

/// An .xlsx of these sheets, each a name and its XML. `sharedStrings` holds <si> elements.
inline QByteArray zippedWorkbook(const std::vector<std::pair<std::string, std::string>>& sheets,
                                 const std::string& sharedStrings = {}) {
    std::map<std::string, std::string> parts = {{"xl/strings.xml", "<sst>" + sharedStrings + "</sst>"}};
    std::string relations = R"(<Relationship Id="s" Type="x/sharedStrings" Target="/xl/strings.xml"/>)";
    std::string listed;
    for (const auto& [name, xml] : sheets) {
        const std::string id = "r" + std::to_string(parts.size());
        relations.append("<Relationship Type='x/worksheet' Id='")
            .append(id)
            .append("' Target='")
            .append(id)
            .append("'/>");
        listed.append("<sheet name='").append(name).append("' r:id='").append(id).append("'/>");
        parts["xl/" + id] = xml;
    }
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    parts["xl/workbook.xml"] = "<x:workbook><x:sheets>" + listed + "</x:sheets></x:workbook>";

    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, text] : parts) {
        const auto index =
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);
    zip_stat_t stat;
    zip_source_stat(memory, &stat);
    QByteArray bytes(static_cast<qsizetype>(stat.size), '\0');
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), stat.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

}  // namespace panelside::test
