#include "app/cli/dispatch.h"

#include "app/cli/verbs.h"
#include "app/platform/system.h"

namespace panelside::cli {
namespace {

struct Dispatch {
    Q_DECLARE_TR_FUNCTIONS(Dispatch)
};

void printOverview(const std::vector<Verb>& all) {
    Invocation::print(Dispatch::tr("Usage: %1").arg("panelside-cli VERB [OPTION...] [ARGUMENT...]") + '\n');
    std::vector<QStringList> rows;
    rows.reserve(all.size());
    for (const Verb& verb : all) {
        rows.push_back({"  " + verb.name, verb.summary});
    }
    printTable(rows);
    Invocation::print(
        '\n' + Dispatch::tr("“panelside-cli VERB --help” lists a verb's options.") + '\n' +
        Dispatch::tr(
            "Exit status: 0 done; 1 the link or device failed; 2 bad usage, value or file; 3 refused by a safety rule; 4 differences found."));
}

QString usageLine(const Verb& verb) {
    return Dispatch::tr("Usage: %1").arg("panelside-cli " + verb.name + " " + verb.usage);
}

void printHelp(const Verb& verb, const Options& options) {
    Invocation::print(usageLine(verb) + '\n' + verb.summary + '\n');
    if (verb.usage.contains("DEVICE")) {
        Invocation::print(
            Dispatch::tr("DEVICE is --tcp or --serial with --device and --unit, or --project with --name.") +
            '\n');
    }
    std::vector<QStringList> rows;
    for (const QCommandLineOption& option : options) {
        rows.push_back({"  --" + option.names().last() + " " + option.valueName(), option.description()});
    }
    printTable(rows);
}

}  // namespace

int runVerb(const Verb& verb, const QStringList& arguments) {
    const Options options =
        verb.options + Options{{"json", Dispatch::tr("Print JSON, the same in every language.")},
                               {{"h", "help"}, Dispatch::tr("Show this help.")}};
    QCommandLineParser parser;
    parser.addOptions(options);
    if (!parser.parse(arguments)) {
        return Invocation::failWith(usageError(parser.errorText() + '\n' + usageLine(verb)));
    }
    if (parser.isSet("help")) {
        printHelp(verb, options);
        return kDone;
    }
    const QStringList given = parser.positionalArguments();
    if (given.size() < verb.minArguments) {
        return Invocation::failWith(
            usageError(Dispatch::tr("An argument is missing.") + '\n' + usageLine(verb)));
    }
    if (given.size() > verb.maxArguments) {
        return Invocation::failWith(
            usageError(Dispatch::tr("The argument “%1” is one too many.").arg(given[verb.maxArguments]) +
                       '\n' + usageLine(verb)));
    }
    catchInterrupts();
    platform::useFineTimer();
    const platform::StayAwake awake;
    return verb.run(Invocation(parser));
}

int dispatch(QStringList arguments) {
    const std::vector<Verb> all = verbs();
    // --json is about the whole run, so it may also stand before the verb.
    const qsizetype verbAt = arguments.value(1) == "--json" ? 2 : 1;
    const QString name = arguments.size() > verbAt ? arguments.takeAt(verbAt) : QString();
    if (name == "--version") {
        Invocation::print("panelside-cli " + QCoreApplication::applicationVersion());
        return kDone;
    }
    if (name == "--help" || name == "-h" || name == "help") {
        printOverview(all);
        return kDone;
    }
    QStringList names;
    for (const Verb& verb : all) {
        if (verb.name == name) {
            return runVerb(verb, arguments);
        }
        names += verb.name;
    }
    const QString problem =
        name.isEmpty() ? Dispatch::tr("Say what to do.") : Dispatch::tr("“%1” is no verb.").arg(name);
    return Invocation::failWith(
        usageError(problem + " " +
                   Dispatch::tr("The verbs are: %1. See “panelside-cli --help”.").arg(names.join(", "))));
}

}  // namespace panelside::cli
