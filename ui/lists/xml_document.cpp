#include "ui/lists/xml_document.h"

#include <algorithm>
#include <cstring>

#include "core/import/errors.h"
#include "ui/lists/workbooks.h"

namespace panelside::import {
namespace {

struct PrefixRemover : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override {
        if (const char* colon = std::strchr(node.name(), ':')) {
            node.set_name(std::string(colon + 1).c_str());
        }
        return depth() < kMaxXmlDepth;
    }
};

}  // namespace

Status parseXml(std::string& text, pugi::xml_document& document) {
    // Each element costs far more memory than its few bytes.
    if (static_cast<std::size_t>(std::ranges::count(text, '<')) > 2 * kMaxWorkbookCells) {
        return fail(workbookTooLarge());
    }
    if (!document.load_buffer_inplace(text.data(), text.size(),
                                      pugi::parse_default | pugi::parse_ws_pcdata_single)) {
        return fail(errc::kBadWorkbook);
    }
    PrefixRemover remover;
    return document.traverse(remover) ? Status() : fail(workbookTooLarge());
}

}  // namespace panelside::import
