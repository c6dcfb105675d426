#include "core/shifts/counter_steps.h"

#include <deque>

#include "core/drivers/errors.h"
#include "core/trends/sample_reader.h"

namespace panelside {
namespace {

/// Read on either side of the range, so that a step is judged alike in whichever report it falls.
constexpr Millis kPaceMargin = std::chrono::minutes(30);
/// How far an outage at the range's edge is followed.
constexpr Millis kOutageReach = std::chrono::days(7);
/// A few failed reads are no outage.
constexpr Millis kShortestOutage = std::chrono::seconds(5);
constexpr std::size_t kPaceNeighbours = 4;

/// From a mark such as "DI1.count: 120 → 0 (?)".
std::optional<CounterWrite> counterWriteIn(const Mark& mark, const SeriesKey& key) {
    constexpr std::string_view arrow = "→ ";
    const std::string text = lowerCase(mark.text);
    const std::size_t start = key.point.size() + 2;
    const std::size_t arrowAt = text.find(arrow, start);
    if (mark.kind == Mark::Kind::Note || mark.device != key.device || !text.starts_with(key.point + ": ") ||
        arrowAt == std::string::npos) {
        return std::nullopt;
    }
    const auto numberAt = [&](std::size_t at) {
        const auto number = Decimal::parse(text.substr(at, text.find(' ', at) - at));
        return number ? std::optional(number->toDouble()) : std::nullopt;
    };
    const auto after = numberAt(arrowAt + arrow.size());
    return after ? std::optional(CounterWrite{numberAt(start), *after, !text.ends_with("(?)")})
                 : std::nullopt;
}

/// The time of the last good reading before `time`, or `time` if there is none within reach.
Result<UtcTime> lastGoodTime(History& history, const SeriesKey& key, UtcTime time) {
    for (UtcTime end = time;;) {
        const auto last = history.lastBefore(key, end);
        if (!last || !*last || time - (*last)->time > kOutageReach) {
            return last.map([&](const auto&) { return time; });
        }
        const TimeRange piece{(*last)->time - std::chrono::hours(1), (*last)->time + Millis(1)};
        const auto samples = history.samples(key, piece);
        if (!samples) {
            return fail(samples.error());
        }
        const auto good = std::find_if_not(samples->rbegin(), samples->rend(), std::mem_fn(&Sample::isGap));
        if (good != samples->rend()) {
            return good->time;
        }
        end = piece.from;
    }
}

/// Holds each step back until the ones after it are known, and gives it their pace.
class PaceWindow {
public:
    PaceWindow(double leastPace, std::function<void(const CounterStep&)> take)
        : leastPace_(leastPace), take_(std::move(take)) {}

    void add(CounterStep step) {
        steps_.push_back(std::move(step));
        if (steps_.size() - next_ > kPaceNeighbours) {
            release();
        }
    }
    void finish() {
        while (next_ < steps_.size()) {
            release();
        }
    }

private:
    void release() {
        std::vector<double> paces;
        for (std::size_t i = 0; i < steps_.size(); ++i) {
            if (const CounterStep& other = steps_[i];
                i != next_ && other.rise() > 0 && other.writes.empty()) {
                paces.push_back(other.rise() / other.seconds());
            }
        }
        // The second fastest, since the fastest may be a preset itself.
        std::ranges::sort(paces, std::greater());
        const double pace = paces.empty() ? 0 : paces[paces.size() > 1 ? 1 : 0];
        steps_[next_].pace = std::max(pace, leastPace_);
        take_(steps_[next_]);
        if (next_ < kPaceNeighbours) {
            ++next_;
        } else {
            steps_.pop_front();
        }
    }

    double leastPace_;
    std::function<void(const CounterStep&)> take_;
    std::deque<CounterStep> steps_;
    std::size_t next_ = 0;
};

}  // namespace

Result<CounterEnds> walkCounter(History& history, const Counter& counter, TimeRange range,
                                const std::function<void(const CounterStep&)>& take,
                                const Progress& progress) {
    const auto start = lastGoodTime(history, counter.key, range.from - kPaceMargin);
    const TimeRange read{start.value_or(range.from), range.to + kOutageReach};
    const auto marks =
        start.and_then([&](UtcTime) { return history.marks(read, std::numeric_limits<int>::max()); });
    if (!marks) {
        return fail(marks.error());
    }
    auto mark = marks->begin();
    PaceWindow window(counter.step, take);
    SampleReader reader(history, counter.key, read);
    CounterEnds ends;
    bool isAfterGap = false;
    for (std::size_t count = 0; reader.peek() != nullptr; reader.pop()) {
        const Sample sample = *reader.peek();
        if (++count % 4096 == 0 && !proceed(progress, 0, 0)) {
            return fail(errc::kCancelled);
        }
        if (sample.isGap()) {
            isAfterGap = true;
            continue;
        }
        CounterStep step{ends.last.value_or(sample), sample};
        step.isOutage = std::exchange(isAfterGap, false) && sample.time - step.from.time > kShortestOutage;
        for (; mark != marks->end() && mark->time <= sample.time; ++mark) {
            if (const auto write = counterWriteIn(*mark, counter.key); write && ends.last) {
                step.writes.push_back(*write);
            }
        }
        if (step.rise() != 0 || step.isOutage || !step.writes.empty()) {
            window.add(std::move(step));
        }
        ends = {ends.first.value_or(sample), sample};
        if (sample.time >= range.to + kPaceMargin) {
            break;
        }
    }
    window.finish();
    return reader.status().map([&] { return ends; });
}

}  // namespace panelside
