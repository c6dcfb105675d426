#include "app/cli/import/import_verb.h"

#include <QFileInfo>

#include "app/cli/connection.h"
#include "app/cli/import/list_options.h"
#include "app/cli/point_listing.h"
#include "app/storage/disk_files.h"
#include "core/devices/factory.h"
#include "core/files/errors.h"
#include "core/import/device_evidence.h"
#include "core/import/errors.h"
#include "core/import/list_profile.h"
#include "core/import/user_profiles.h"
#include "core/profiles/profile_writer.h"
#include "ui/text/display.h"
#include "ui/text/import/list_text.h"

namespace panelside::cli {
namespace {

using import::ListText;

struct ImportVerb {
    Q_DECLARE_TR_FUNCTIONS(ImportVerb)
};

/// A list, and what the device said to its open questions.
struct ImportOutcome {
    import::RegisterList list;
    std::map<std::string, import::Evidence> evidence;

    const Reading* liveReading(const import::Question& question, const import::Option& option,
                               const import::Example& example) const {
        const auto found = evidence.find(question.key);
        return found == evidence.end()
                   ? nullptr
                   : ListText::readingOf(example, found->second.readings.at(option.value));
    }
};

std::vector<import::Question> openQuestions(const import::RegisterList& list) {
    std::vector<import::Question> open = list.questions;
    std::erase_if(open, [](const import::Question& question) { return question.answer.has_value(); });
    return open;
}

Result<std::unique_ptr<Connection>> connectForEvidence(const Invocation& call) {
    return call.integer("unit", 0, 255, 1)
        .and_then([](int unit) { return makeCatalog({.unit = unit}); })
        .and_then([&](const CatalogPtr& catalog) {
            return linkFrom(call, catalog->profile().link).and_then([&](const LinkConfig& link) {
                return Connection::open({link, catalog});
            });
        });
}

/// Each answer that the device proves changes what the other questions read, so it starts over.
Result<ImportOutcome> readWithEvidence(const import::ListFile& file, import::ListOptions options,
                                       Driver* driver) {
    for (;;) {
        auto list = import::readRegisterList(file, options);
        if (!list) {
            return fail(list.error());
        }
        const auto open = openQuestions(*list);
        auto evidence = driver == nullptr ? std::map<std::string, import::Evidence>()
                                          : import::gatherEvidence(open, *driver, untilInterrupted());
        if (!evidence) {
            return fail(evidence.error());
        }
        const auto proven =
            std::ranges::find_if(*evidence, [](const auto& each) { return each.second.proven.has_value(); });
        if (proven == evidence->end()) {
            return ImportOutcome{std::move(*list), std::move(*evidence)};
        }
        options.answers[proven->first] = *proven->second.proven;
        Invocation::tell(ImportVerb::tr("The device answers %1=%2, and refuses every other option.")
                             .arg(qs(proven->first), qs(*proven->second.proven)));
    }
}

Json questionJson(const import::Question& question, const ImportOutcome& outcome) {
    Json options = Json::array();
    for (const import::Option& option : question.options) {
        Json examples = Json::array();
        for (const import::Example& example : option.examples) {
            Json item = {{"line", outcome.list.rows[example.row].source.line},
                         {"effect", ListText::effect(question.key, example).toStdString()}};
            if (const Reading* reading = outcome.liveReading(question, option, example)) {
                item["value"] = jsonValue(reading->value);
                item["error"] = jsonError(reading->error);
            }
            examples.push_back(std::move(item));
        }
        options.push_back({{"value", option.value},
                           {"text", describe(option.text).toStdString()},
                           {"examples", std::move(examples)}});
    }
    return {{"key", question.key},
            {"text", describe(question.text).toStdString()},
            {"options", std::move(options)}};
}

void printOutcomeAsJson(const ImportOutcome& outcome, const Points& points) {
    Json json = {{"points", pointsJson(points)}, {"skipped", Json::array()}, {"questions", Json::array()}};
    for (const import::ListRow& row : outcome.list.rows) {
        if (!row.point) {
            const Error& cause = *row.point.error().cause;
            json["skipped"].push_back({{"line", row.source.line},
                                       {"reason", describe(cause).toStdString()},
                                       {"code", cause.id},
                                       {"bad", row.isBad()}});
        }
    }
    for (const import::Question& question : openQuestions(outcome.list)) {
        json["questions"].push_back(questionJson(question, outcome));
    }
    printJson(json);
}

void printOutcomeForPeople(const ImportOutcome& outcome, const Points& points) {
    printPoints(points);
    for (const import::ListRow& row : outcome.list.rows) {
        if (!row.point && !outcome.list.fault) {
            Invocation::tell(describe(row.point.error()));
        }
    }
    for (const import::Question& question : openQuestions(outcome.list)) {
        Invocation::print("\n" + describe(question.text).simplified());
        if (const auto column = ListText::columnOf(question)) {
            Invocation::print("  " + ListText::column(outcome.list, *column));
        }
        for (const import::Option& option : question.options) {
            const QString answer = qs(question.key + "=" + option.value);
            const bool needsQuotes = answer.contains(' ') || answer.contains('*') || answer.contains('(');
            Invocation::print("  --answer " + (needsQuotes ? '"' + answer + '"' : answer) + "   " +
                              describe(option.text));
            const std::size_t most = !outcome.evidence.empty() ? 3 : question.options.size() > 4 ? 1 : 2;
            const auto said = outcome.evidence.find(question.key);
            const auto examples = ListText::tellingExamples(
                question, option, said == outcome.evidence.end() ? import::Evidence() : said->second);
            for (const ListText::Shown& example :
                 std::span(examples).first(std::min(examples.size(), most))) {
                Invocation::print("      " + example.text);
            }
        }
    }
}

/// The file's name is its id, so that --device finds it in the folder for own profiles.
Status saveListAsProfile(const import::RegisterList& list, const std::string& name,
                         const std::string& listPath, const std::string& path) {
    if (QFileInfo(qs(path)) == QFileInfo(qs(listPath))) {
        return fail(usageError(ImportVerb::tr("--out would overwrite the list itself.")));
    }
    const std::string id = QFileInfo(qs(path)).completeBaseName().toLower().toStdString();
    return import::readUserProfile(import::profileOfList(list, name, id))
        .or_else([&](const Error&) { return import::readUserProfile(import::profileOfList(list, name)); })
        .and_then([&](const import::UserProfile& own) {
            return diskFiles().save(path, profileText(*own.profile->document));
        });
}

void tellHowToNameColumns(const import::RegisterList& list) {
    if (!list.fault || !list.fault->is(errc::kNoListHeader)) {
        return;
    }
    for (std::size_t column = 0; column < list.headers.size(); ++column) {
        Invocation::tell("  " + ListText::column(list, column));
    }
    Invocation::tell(ImportVerb::tr(
        "Say which is which by their numbers, as in: --answer column.1=name --answer column.2=address"));
}

int finishImport(const Invocation& call, const ImportOutcome& outcome, const std::string& name) {
    const import::RegisterList& list = outcome.list;
    const std::string path = call.arguments().front();
    const bool hasOpenQuestions = list.openQuestionCount() > 0;
    if (list.pointCount() == 0 && !hasOpenQuestions) {
        const int status =
            Invocation::failWith(Error(errc::kBadFile, {{"file", path}}).because(list.errors().front()));
        tellHowToNameColumns(list);
        return status;
    }
    Points points;
    if (list.pointCount() > 0) {
        const auto catalog = makeCatalog({.profile = import::profileOfList(list, name)});
        if (!catalog) {
            return Invocation::failWith(catalog.error());
        }
        points = (*catalog)->points();
    }
    (call.wantsJson() ? printOutcomeAsJson : printOutcomeForPeople)(outcome, points);
    for (const Error& notice : list.notices) {
        Invocation::tell(describe(notice));
    }
    tellHowToNameColumns(list);
    if (hasOpenQuestions) {
        Invocation::tell(ImportVerb::tr("Open questions: %1. Nothing is saved until each has its --answer.")
                             .arg(list.openQuestionCount()));
        return kRefused;
    }
    const Status saved = call.has("out") ? saveListAsProfile(list, name, path, call.value("out")) : Status();
    return saved ? kDone : Invocation::failWith(saved.error());
}

int runImport(const Invocation& call) {
    const auto options = listOptionsFrom(call);
    const auto file = options.and_then([&](const auto&) { return openList(call, call.arguments().front()); });
    if (!file) {
        return Invocation::failWith(file.error());
    }
    std::unique_ptr<Connection> connection;
    if (std::ranges::any_of(
            linkOptions(),
            [&](const QCommandLineOption& option) { return call.has(option.names().front()); }) ||
        call.has("unit")) {
        auto opened = connectForEvidence(call);
        if (!opened) {
            return Invocation::failWith(opened.error());
        }
        connection = std::move(*opened);
        connection->policy().setReadOnly(true);
    }
    const auto outcome = readWithEvidence(*file, *options, connection ? &connection->driver() : nullptr);
    return outcome ? finishImport(call, *outcome, file->name) : Invocation::failWith(outcome.error());
}

}  // namespace

Verb importVerb() {
    const Options own = {
        {"out", ImportVerb::tr("Save the points as a profile, once no question is open."), "PROFILE.json"},
        {"unit", ImportVerb::tr("The Modbus address of the device to read for evidence. Default: 1."), "N"}};
    return {"import",
            "LIST [--answer KEY=VALUE]... [--out PROFILE.json] [LINK [--unit N]]",
            ImportVerb::tr("Read a vendor's register list, and ask what it leaves open."),
            listReadingOptions() + own + linkOptions(),
            1,
            1,
            runImport};
}

}  // namespace panelside::cli
