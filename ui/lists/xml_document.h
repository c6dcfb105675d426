#pragma once

#include <pugixml.hpp>

#include "core/base/error.h"

namespace panelside::import {

/// Parses in place, so the text must outlive the document. Names lose their prefixes, and no entity is
/// expanded. Refuses past kMaxXmlDepth, or with more elements than a workbook's cells need.
Status parseXml(std::string& text, pugi::xml_document& document);

}  // namespace panelside::import
