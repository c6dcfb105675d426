#include "app/cli/import/list_options.h"

#include "app/storage/disk_files.h"
#include "ui/lists/list_files.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct ListOptionText {
    Q_DECLARE_TR_FUNCTIONS(ListOptionText)
};

}  // namespace

Options listReadingOptions() {
    return {
        {"answer", ListOptionText::tr("Answers a question about the list. May be repeated."), "KEY=VALUE"},
        {"addresses",
         ListOptionText::tr("How the list counts: wire, hex, from-1 or modicon. Default: detected."),
         "STYLE"},
        {"encoding", ListOptionText::tr("The list's encoding, such as GB18030. Default: detected."), "NAME"}};
}

Result<import::ListOptions> listOptionsFrom(const Invocation& call) {
    import::ListOptions options;
    if (call.has("addresses")) {
        if (!import::Addressing::parse(call.value("addresses"))) {
            return fail(
                usageError(ListOptionText::tr("--addresses takes wire, hex, from-1 or modicon, not “%1”.")
                               .arg(qs(call.value("addresses")))));
        }
        options.answers["addresses"] = call.value("addresses");
    }
    for (const std::string& pair : call.values("answer")) {
        const auto sign = pair.find('=');
        if (sign == std::string::npos) {
            return fail(usageError(ListOptionText::tr("--answer takes KEY=VALUE, not “%1”.").arg(qs(pair))));
        }
        const std::string value = pair.substr(sign + 1);
        const auto [earlier, isNew] = options.answers.emplace(pair.substr(0, sign), value);
        if (!isNew && earlier->second != value) {
            return fail(usageError(
                ListOptionText::tr("“%1” is given two different answers.").arg(qs(earlier->first))));
        }
    }
    return options;
}

Result<import::ListFile> openList(const Invocation& call, const std::string& path) {
    auto file = import::openListFile(diskFiles(), path, call.value("encoding"));
    if (file && !file->encoding.empty() && !file->encoding.starts_with("UTF") && !call.has("encoding")) {
        Invocation::tell(
            ListOptionText::tr("The file is read as %1. If its names look wrong, give --encoding.")
                .arg(qs(file->encoding)));
    }
    return file;
}

}  // namespace panelside::cli
