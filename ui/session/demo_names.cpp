#include "ui/session/demo_names.h"

#include "core/files/json_view.h"
#include "core/files/parse_file.h"
#include "ui/text/language.h"

namespace panelside {

Project withDemoNames(Project project, const FileStore& files) {
    const bool toChinese = currentLanguage() == Language::Chinese;
    std::map<std::string, std::string> names;
    const JsonPtr pairs = parseFile(files, ":/demo/names_zh_CN.json", parseJson).value();
    for (const auto& [english, chinese] : JsonView(*pairs).members()) {
        names[toChinese ? english : chinese.text()] = toChinese ? chinese.text() : english;
    }
    const auto swapName = [&](std::string& text) { text = names.contains(text) ? names[text] : text; };
    swapName(project.site);
    for (DeviceConfig& device : project.devices) {
        swapName(device.name);
        for (auto& tag : device.tags) {
            for (auto& entry : tag.second) {
                swapName(entry.second);
            }
        }
    }
    return project;
}

}  // namespace panelside
