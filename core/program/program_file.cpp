#include "core/files/json_view.h"
#include "core/program/errors.h"
#include "core/program/program.h"

namespace panelside::program {
namespace {

constexpr std::string_view kProgramFormat = "panelside-program";
constexpr int kProgramVersion = 1;
constexpr std::array<std::string_view, kFieldCount> kFieldKeys = {"target", "minutes", "outputLimit"};

Program readProgram(const JsonView& root) {
    root.allowOnly({"format", "version", "segments"});
    const std::vector<JsonView> items = root["segments"].items();
    if (items.size() > kSegmentCount) {
        throw JsonFault{Error(errc::kTooManySegments, {{"limit", kSegmentCount}})};
    }
    Program program;
    for (std::size_t index = 0; index < items.size(); ++index) {
        items[index].allowOnly({kFieldKeys[0], kFieldKeys[1], kFieldKeys[2]});
        for (int field = 0; field < kFieldCount; ++field) {
            const JsonView member = items[index][kFieldKeys[field]];
            const auto number = Decimal::parse(member.literal());
            if (!number) {
                member.reject();
            }
            program[index][field] = *number;
        }
    }
    return program;
}

}  // namespace

Result<Program> parseProgram(std::string_view json) {
    return readJson(parseDocument(json, kProgramFormat, kProgramVersion), readProgram);
}

/// Written by hand for a segment a line, with each number's own decimals.
std::string programJson(const Program& program) {
    std::string text = "{\n  \"format\": \"" + std::string(kProgramFormat) +
                       "\",\n  \"version\": " + std::to_string(kProgramVersion) + ",\n  \"segments\": [";
    for (int index = 0; index < usedCount(program); ++index) {
        text += index == 0 ? "\n    {" : ",\n    {";
        for (int field = 0; field < kFieldCount; ++field) {
            text += (field == 0 ? "\"" : ", \"") + std::string(kFieldKeys[field]) +
                    "\": " + program[index][field].toString();
        }
        text += "}";
    }
    return text + "\n  ]\n}\n";
}

}  // namespace panelside::program
