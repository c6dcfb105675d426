#include "core/import/device_evidence.h"

#include <algorithm>

#include "core/drivers/errors.h"
#include "core/modbus/errors.h"
#include "core/points/codec.h"

namespace panelside::import {
namespace {

/// Exceptions 1 to 3: the device has no such table or address. "Busy" and a gateway's faults prove nothing.
bool isRefusal(const Reading& reading) {
    return reading.error && reading.error->is(errc::kException) &&
           reading.error->fact("exception").size() == 1 && reading.error->fact("exception") <= "3";
}

bool isAnswer(const Reading& reading) {
    return !reading.raw.empty();
}

class EvidenceReader {
public:
    EvidenceReader(Driver& driver, const Progress& progress) : driver_(driver), progress_(progress) {}

    /// Options that differ only in meaning decode the same registers, so that their values can be compared.
    Result<Reading> read(Point point) {
        point.scaleExponent.clear();
        const auto [known, isNew] =
            replies_.try_emplace({point.where.table, point.where.address, point.where.count});
        if (isNew) {
            if (!proceed(progress_, replies_.size(), 0)) {
                return fail(errc::kCancelled);
            }
            known->second = driver_.bus().read(point.where);
            const bool isSilence = !known->second && known->second.error().kind == ErrorKind::Link;
            hasReplied_ = hasReplied_ || !isSilence;
            // Some devices are silent on an address that they lack, so one silence does not end it.
            constexpr int mostSilences = 4;
            if (!hasReplied_ && ++silences_ == mostSilences) {
                return fail(known->second.error());
            }
        }
        Reading reading{.point = std::make_shared<const Point>(std::move(point))};
        const auto value = known->second.and_then([&](const Words& words) {
            reading.raw = extractRaw(*reading.point, words, reading.point->where.address);
            return decodeValue(*reading.point, reading.raw);
        });
        if (value) {
            reading.value = *value;
        } else {
            reading.error = value.error();
        }
        return reading;
    }

    std::optional<Error> silence() const {
        return hasReplied_ || replies_.empty() ? std::nullopt
                                               : std::optional(replies_.begin()->second.error());
    }

private:
    Driver& driver_;
    const Progress& progress_;
    std::map<std::tuple<modbus::Table, int, int>, Result<Words>> replies_;
    bool hasReplied_ = false;
    int silences_ = 0;
};

std::optional<std::string> onlyAnswered(const std::map<std::string, Readings>& readings) {
    std::optional<std::string> found;
    for (const auto& [value, each] : readings) {
        if (std::ranges::any_of(each, isRefusal)) {
            continue;
        }
        if (found || each.empty() || !std::ranges::all_of(each, isAnswer)) {
            return std::nullopt;
        }
        found = value;
    }
    return found;
}

}  // namespace

Result<std::map<std::string, Evidence>> gatherEvidence(const std::vector<Question>& questions, Driver& driver,
                                                       const Progress& progress) {
    EvidenceReader reader(driver, progress);
    std::map<std::string, Evidence> found;
    for (const Question& question : questions) {
        Evidence& evidence = found[question.key];
        for (const Option& option : question.options) {
            Readings& readings = evidence.readings[option.value];
            for (const Example& example : option.examples) {
                if (example.point && example.point->readable) {
                    auto reading = reader.read(*example.point);
                    if (!reading) {
                        return fail(reading.error());
                    }
                    readings.push_back(std::move(*reading));
                }
            }
        }
        if (question.key == "addresses" || question.key == "start") {
            evidence.proven = onlyAnswered(evidence.readings);
        }
    }
    if (const auto silence = reader.silence()) {
        return fail(*silence);
    }
    return found;
}

}  // namespace panelside::import
