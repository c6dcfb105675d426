#include "app/cli/tuning/tune_verb.h"

#include "app/cli/json_output.h"
#include "app/storage/disk_files.h"
#include "core/tuning/logged_cells.h"
#include "core/tuning/margins.h"
#include "core/tuning/model_fit.h"
#include "core/tuning/prediction.h"
#include "ui/session/tuning/step_file.h"
#include "ui/text/display.h"

namespace panelside::cli {
namespace {

struct TuneVerb {
    Q_DECLARE_TR_FUNCTIONS(TuneVerb)
};

Result<double> tuneNumber(const Invocation& call, const QString& option) {
    const std::string text = call.value(option);
    const auto number = tuning::loggedNumber(text, text.find(',') == std::string::npos ? '.' : ',');
    if (!number) {
        return fail(usageError(TuneVerb::tr("--%1 takes a number, not “%2”.").arg(option, qs(text))));
    }
    return *number;
}

Result<double> tuneSpeed(const Invocation& call) {
    auto speed = call.has("speed") ? tuneNumber(call, "speed") : 1.0;
    if (speed && (*speed < tuning::kGentlestSpeed || *speed > tuning::kFastestSpeed)) {
        return fail(usageError(TuneVerb::tr("--speed takes a number from %1 to %2.")
                                   .arg(tuning::kGentlestSpeed)
                                   .arg(tuning::kFastestSpeed)));
    }
    return speed;
}

Result<tuning::LoggedSteps> readTunedFile(const Invocation& call) {
    const auto table = tuning::openStepFile(diskFiles(), call.arguments().front(), call.value("encoding"));
    if (!table) {
        return fail(table.error());
    }
    tuning::StepColumns columns;
    for (const auto& [option, column] : {std::pair("time", &columns.time), std::pair("input", &columns.input),
                                         std::pair("output", &columns.output)}) {
        if (!call.has(option)) {
            return fail(usageError(
                TuneVerb::tr("Give --%1 with a column's name, or its number from 1.").arg(option)));
        }
        const auto found = table->column(call.value(option));
        if (!found) {
            return fail(found.error());
        }
        *column = *found;
    }
    auto steps = table->read(columns);
    if (steps && call.has("input-before") && !steps->data.input.empty()) {
        const auto before = tuneNumber(call, "input-before");
        if (!before) {
            return fail(before.error());
        }
        tuning::Signal& input = steps->data.input;
        input.insert(input.begin(), {input.front().time, *before});
    }
    return steps;
}

/// More digits would only show the rounding of this computer.
Json tunedJson(std::optional<double> number) {
    return number && std::isfinite(*number) ? Json(QString::number(*number, 'g', 5).toDouble()) : Json();
}

Json tunedRuleJson(const tuning::ProcessModel& model, const tuning::PidSettings& pid) {
    const tuning::Margins margins = tuning::marginsOf(model, pid);
    const tuning::Prediction step = tuning::predict(model, pid, {.setpointStep = 1});
    Json json = {{"kc", tunedJson(pid.kc)}, {"ti", tunedJson(pid.ti)}};
    if (pid.td > 0) {
        json["td"] = tunedJson(pid.td);
    }
    json["band"] = tunedJson(tuning::proportionalBand(pid.kc));
    json["peakSensitivity"] = tunedJson(margins.peakSensitivity);
    json["gainMargin"] = tunedJson(margins.gain);
    json["phaseMargin"] = tunedJson(margins.phase);
    json["overshoot"] = tunedJson(step.overshootPercent);
    json["settlingTime"] = tunedJson(step.settlingTime);
    json["iae"] = tunedJson(step.integratedError);
    return json;
}

void printTunedJson(const tuning::ModelFit& fit, double speed) {
    Json warnings = Json::array();
    for (const Error& notice : fit.notices) {
        warnings.push_back(jsonError(notice));
    }
    printJson({{"gain", tunedJson(fit.model.gain)},
               {"timeConstant", tunedJson(fit.model.timeConstant)},
               {"deadTime", tunedJson(fit.model.deadTime)},
               {"rms", tunedJson(fit.rms)},
               {"rules",
                {{"simc", tunedRuleJson(fit.forRules, tuning::simc(fit.forRules, speed))},
                 {"amigo", tunedRuleJson(fit.forRules, tuning::amigo(fit.forRules, speed))}}},
               {"warnings", std::move(warnings)}});
}

void printTunedForPeople(const tuning::ModelFit& fit, double speed, bool isInSeconds) {
    const auto figure = [](std::optional<double> number) {
        return number ? qs(tuning::figureText(*number)) : QString("–");
    };
    const auto time = [&](std::optional<double> span) {
        return span && isInSeconds ? TuneVerb::tr("%1 s (%2 min)").arg(figure(span), figure(*span / 60))
                                   : figure(span);
    };
    printTable({{TuneVerb::tr("Process gain"), figure(fit.model.gain)},
                {TuneVerb::tr("Time constant"), time(fit.model.timeConstant)},
                {TuneVerb::tr("Dead time"), time(fit.model.deadTime)},
                {TuneVerb::tr("RMS error"), figure(fit.rms)}});
    std::vector<QStringList> rows{{""},
                                  {TuneVerb::tr("Gain Kc")},
                                  {TuneVerb::tr("Proportional band")},
                                  {TuneVerb::tr("Integral time Ti")},
                                  {TuneVerb::tr("Derivative time Td")},
                                  {TuneVerb::tr("Overshoot")},
                                  {TuneVerb::tr("Settling time")},
                                  {TuneVerb::tr("Gain margin")},
                                  {TuneVerb::tr("Phase margin")}};
    for (const auto& [name, pid] : {std::pair("SIMC (PI)", tuning::simc(fit.forRules, speed)),
                                    std::pair("AMIGO (PID)", tuning::amigo(fit.forRules, speed))}) {
        const tuning::Margins margins = tuning::marginsOf(fit.forRules, pid);
        const tuning::Prediction step = tuning::predict(fit.forRules, pid, {.setpointStep = 1});
        const QStringList cells{name,
                                figure(pid.kc),
                                figure(tuning::proportionalBand(pid.kc)),
                                time(pid.ti),
                                time(pid.td > 0 ? std::optional(pid.td) : std::nullopt),
                                QString("%1 %").arg(step.overshootPercent, 0, 'f', 0),
                                time(step.settlingTime),
                                figure(margins.gain),
                                QString("%1°").arg(figure(margins.phase))};
        for (std::size_t i = 0; i < rows.size(); ++i) {
            rows[i] += cells[static_cast<qsizetype>(i)];
        }
    }
    Invocation::print(QString());
    printTable(rows);
    if (!isInSeconds) {
        Invocation::print('\n' + TuneVerb::tr("Times are in the unit of the file's time column."));
    }
}

int runTune(const Invocation& call) {
    const auto speed = tuneSpeed(call);
    const auto steps = speed.and_then([&](double) { return readTunedFile(call); });
    auto fit =
        steps.and_then([](const tuning::LoggedSteps& logged) { return tuning::fitModel(logged.data); });
    if (!fit) {
        return Invocation::failWith(fit.error());
    }
    fit->notices.insert(fit->notices.end(), steps->notices.begin(), steps->notices.end());
    if (call.wantsJson()) {
        printTunedJson(*fit, *speed);
    } else {
        printTunedForPeople(*fit, *speed, steps->hasClockTimes);
    }
    for (const Error& notice : fit->notices) {
        Invocation::tell(describe(notice));
    }
    return kDone;
}

}  // namespace

Verb tuneVerb() {
    return {"tune",
            "FILE.csv --time COLUMN --input COLUMN --output COLUMN",
            TuneVerb::tr("Fit a model to a logged step test, and suggest PID settings."),
            {{"time", TuneVerb::tr("The column of numbers or clock times, by its name or its number from 1."),
              "COLUMN"},
             {"input", TuneVerb::tr("The column of what drives the process: the controller's output, MV."),
              "COLUMN"},
             {"output", TuneVerb::tr("The column of what responds: the process value, PV."), "COLUMN"},
             {"input-before", TuneVerb::tr("The input before the first row, if the file begins at the step."),
              "NUMBER"},
             {"speed", TuneVerb::tr("From 0.25 (gentle) to 1.4 (fast). Default: 1, the rules as published."),
              "NUMBER"},
             {"encoding", TuneVerb::tr("The file's encoding, such as GB18030. Default: detected."), "NAME"}},
            1,
            1,
            runTune};
}

}  // namespace panelside::cli
