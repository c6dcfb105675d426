#include "ui/plot/trends/history_frame.h"

#include "core/trends/envelope.h"

namespace panelside {

Status drawHistory(TrendPlot& plot, History* history, const std::vector<SeriesKey>& keys, TimeRange range) {
    constexpr int mostMarks = 1000;
    Status status;
    const auto orEmpty = [&]<typename List>(Result<List> read) {
        if (!read) {
            status = fail(read.error());
        }
        return std::move(read).value_or(List());
    };
    plot.setRange(range);
    for (std::size_t pen = 0; pen < keys.size(); ++pen) {
        const bool wanted = history != nullptr && plot.content().pens.at(pen).visible;
        plot.setTrace(static_cast<int>(pen),
                      wanted ? orEmpty(traceOf(*history, keys[pen], range, plot.columns())) : Samples());
    }
    std::vector<Mark> marks =
        history != nullptr ? orEmpty(history->marks(range, mostMarks)) : std::vector<Mark>();
    std::erase_if(marks, [&](const Mark& mark) {
        return mark.device != 0 && std::ranges::find(keys, mark.device, &SeriesKey::device) == keys.end();
    });
    plot.setMarks(std::move(marks));
    plot.redraw();
    return status;
}

}  // namespace panelside
