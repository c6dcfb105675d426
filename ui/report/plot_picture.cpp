#include "ui/report/plot_picture.h"

#include <QPicture>

#include "ui/plot/trends/history_plot.h"

namespace panelside {

Status writePlot(PageFlow& flow, const PrintedPlot& printed, const QString& note) {
    const auto draw = [&](TrendPlot& plot) {
        plot.setZone(printed.zone);
        return drawPens(plot, printed.history, printed.pens, printed.range);
    };
    return writePlot(flow, printed.size, draw, note);
}

Status writePlot(PageFlow& flow, QSize size, const std::function<Status(TrendPlot&)>& draw,
                 const QString& note) {
    TrendPlot plot;
    plot.setAttribute(Qt::WA_DontShowOnScreen);
    plot.resize(size);
    plot.show();
    if (const Status drawn = draw(plot); !drawn) {
        return drawn;
    }
    QPicture picture;
    picture.setBoundingRect({QPoint(), size});
    plot.print(picture, size, {});
    flow.picture(
        flow.width() * size.height() / size.width(),
        [picture, size](QPainter& painter, const QRectF& box) {
            // A picture replays itself at its own physical size, which is undone here.
            const double scale =
                box.width() / size.width() * picture.logicalDpiX() / painter.device()->logicalDpiX();
            painter.translate(box.topLeft());
            painter.scale(scale, scale);
            painter.drawPicture(0, 0, picture);
        },
        note);
    return {};
}

}  // namespace panelside
