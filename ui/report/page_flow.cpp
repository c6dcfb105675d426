#include "ui/report/page_flow.h"

#include <QGuiApplication>
#include <numeric>

namespace panelside {
namespace {

constexpr double kFooterHeight = 24;
constexpr double kCellPadding = 4;
constexpr double kRowPadding = 2.5;
constexpr double kParagraphGap = 6;
constexpr QSizeF kLogoBox(144, 48);
/// No text, however long, may make a row taller than a page.
constexpr int kLongestText = 600;
constexpr QColor kInk(0x1D, 0x21, 0x27);
constexpr QColor kGreyInk(0x5A, 0x62, 0x6C);
constexpr QColor kRule(0xCF, 0xD4, 0xDA);
constexpr QColor kAccent(0x1F, 0x4E, 0x79);

QTextOption wrapping(Qt::Alignment alignment = Qt::AlignLeft) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

QString clipped(const QString& text) {
    return text.size() > kLongestText ? text.simplified().left(kLongestText) + "…" : text.simplified();
}

}  // namespace

PageFlow::PageFlow(QPdfWriter& writer) : writer_(writer) {
    writer.setResolution(72);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins(QMarginsF(20, 18, 18, 12), QPageLayout::Millimeter);
    size_ = QSizeF(writer.width(), writer.height() - kFooterHeight);
    painter_.begin(&writer);
}

QFont PageFlow::font(Style style) {
    constexpr std::array sizes = {22, 14, 11, 9, 8};
    QFont font = QGuiApplication::font();
    font.setPixelSize(sizes.at(static_cast<std::size_t>(style)));
    font.setBold(style < Style::Body);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double PageFlow::heightOf(const QString& text, const QFont& font, double width) {
    painter_.setFont(font);
    return painter_.boundingRect(QRectF(0, 0, width, size_.height()), text.isEmpty() ? " " : text, wrapping())
        .height();
}

void PageFlow::wait(Item item, double spaceAbove) {
    item.box.moveTop((waiting_.empty() ? 0 : waiting_.back().box.bottom()) + spaceAbove);
    waiting_.push_back(std::move(item));
}

void PageFlow::startPage() {
    ++page_;
    y_ = -waiting_.front().box.top();
    const Style opening = waiting_.front().style;
    if (!chapter_.isEmpty() && opening > Style::Chapter) {
        const QString goesOn = opening == Style::Heading || heading_.isEmpty() ? QString() : " · " + heading_;
        const Item head = textItem(Style::Heading, tr("%1 (continued)").arg(chapter_) + goesOn);
        items_.push_back({page_, head.box, head.draw});
        y_ += head.box.height();
    }
    if (header_) {
        items_.push_back({page_, header_->box.translated(0, y_ + waiting_.front().box.top()), header_->draw});
        y_ += header_->box.height();
    }
}

void PageFlow::place(Item item) {
    wait(std::move(item), 0);
    if (y_ > 0 && y_ + waiting_.back().box.bottom() > size_.height()) {
        startPage();
    }
    for (Item& waiting : waiting_) {
        items_.push_back({page_, waiting.box.translated(0, y_), std::move(waiting.draw)});
    }
    y_ = items_.back().box.bottom();
    waiting_.clear();
}

PageFlow::Item PageFlow::textItem(Style style, const QString& text) {
    const QString shown = clipped(text);
    const QImage logo = style == Style::Title ? std::exchange(logo_, {}) : QImage();
    const QSizeF logoSize =
        logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(kLogoBox, Qt::KeepAspectRatio);
    const double height =
        std::max(heightOf(shown, font(style), size_.width() - logoSize.width()), logoSize.height());
    return {
        .box = QRectF(0, 0, size_.width(), height + kParagraphGap),
        .draw =
            [style, shown, logo, logoSize](QPainter& painter, const QRectF& box) {
                painter.setFont(font(style));
                painter.setPen(style == Style::Note ? kGreyInk : style <= Style::Chapter ? kAccent : kInk);
                painter.drawText(box.adjusted(0, 0, -logoSize.width(), 0), shown, wrapping());
                if (style == Style::Chapter) {
                    painter.fillRect(QRectF(box.left(), box.bottom() - 5, box.width(), 0.8), kAccent);
                }
                if (!logo.isNull()) {
                    painter.setRenderHint(QPainter::LosslessImageRendering);
                    painter.drawImage(QRectF(box.topRight() - QPointF(logoSize.width(), 0), logoSize), logo);
                }
            },
        .style = style};
}

void PageFlow::text(Style style, const QString& text) {
    if (style >= Style::Body) {
        place(textItem(style, text));
        return;
    }
    chapter_ = style == Style::Chapter ? text : style == Style::Title ? QString() : chapter_;
    heading_ = style == Style::Heading ? text : QString();
    wait(textItem(style, text), style == Style::Chapter ? 16 : style == Style::Heading ? 5 : 0);
}

void PageFlow::lead(const QString& text) {
    wait(textItem(Style::Body, text), 0);
}

void PageFlow::paragraphs(const QString& text) {
    for (const QString& line : text.split('\n')) {
        for (QString rest = line.simplified(); !rest.isEmpty();) {
            qsizetype end = rest.size();
            if (end > kLongestText) {
                const qsizetype space = rest.lastIndexOf(' ', kLongestText);
                end = space > 0 ? space : kLongestText - (rest[kLongestText].isLowSurrogate() ? 1 : 0);
            }
            place(textItem(Style::Body, rest.left(end)));
            rest = rest.mid(end).trimmed();
        }
    }
}

void PageFlow::logo(const QImage& image) {
    logo_ = image;
}

PageFlow::Item PageFlow::rowItem(const std::vector<Column>& columns, const QStringList& cells, RowLook look) {
    struct Cell {
        QString text;
        QRectF box;
        Qt::Alignment alignment;
        QFont font;
    };
    const QFont plainFont = font(Style::Body);
    QFont rowFont = plainFont;
    rowFont.setBold(look != RowLook::Plain);
    const double weights =
        std::accumulate(columns.begin(), columns.end(), 0.0,
                        [](double sum, const Column& column) { return sum + column.weight; });
    std::vector<Cell> laidOut;
    double x = 0;
    double height = 0;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const Column& column = columns.at(i);
        const double width = look == RowLook::Group ? size_.width() : size_.width() * column.weight / weights;
        const QRectF box(x + kCellPadding, kRowPadding, width - 2 * kCellPadding, size_.height());
        const QString text = clipped(cells[i]);
        // Bold is wider, and must not cut a time or a number in two.
        const bool isCutByBold =
            look == RowLook::Abnormal && !text.contains(' ') &&
            heightOf(text, rowFont, box.width()) > 1.5 * heightOf(text, plainFont, box.width());
        laidOut.push_back({text, box, look == RowLook::Group ? Qt::AlignLeft : column.alignment,
                           isCutByBold ? plainFont : rowFont});
        height = std::max(height, heightOf(text, laidOut.back().font, box.width()));
        x += width;
    }
    return {.box = QRectF(0, 0, size_.width(), height + 2 * kRowPadding),
            .draw = [laidOut, look](QPainter& painter, const QRectF& box) {
                if (look == RowLook::Header || look == RowLook::Group) {
                    painter.fillRect(
                        box, look == RowLook::Header ? QColor(0xDF, 0xE6, 0xEE) : QColor(0xF3, 0xF5, 0xF7));
                }
                painter.fillRect(QRectF(box.left(), box.bottom() - 0.4, box.width(), 0.4), kRule);
                painter.setPen(look == RowLook::Abnormal ? QColor(0xA8, 0x22, 0x1A) : kInk);
                for (const Cell& cell : laidOut) {
                    painter.setFont(cell.font);
                    painter.drawText(cell.box.translated(box.topLeft()), cell.text, wrapping(cell.alignment));
                }
            }};
}

void PageFlow::table(const std::vector<Column>& columns, const std::vector<Row>& rows) {
    if (rows.empty()) {
        return;
    }
    QStringList titles;
    for (const Column& column : columns) {
        titles += column.title;
    }
    std::optional<Item> header;
    if (!titles.join("").isEmpty()) {
        header = rowItem(columns, titles, RowLook::Header);
        wait(*header, 0);
    }
    for (const Row& row : rows) {
        if (row.cells.size() == 1) {
            wait(rowItem(columns, row.cells, RowLook::Group), 0);
        } else {
            place(rowItem(columns, row.cells, row.isAbnormal ? RowLook::Abnormal : RowLook::Plain));
            header_ = header;
        }
    }
    header_.reset();
    y_ += kParagraphGap;
}

PageFlow::Item PageFlow::pictureItem(const QSizeF& size, Drawing draw) {
    return {.box = QRectF(0, 0, size.width(), size.height() + kParagraphGap),
            .draw = [draw = std::move(draw)](QPainter& painter, const QRectF& box) {
                draw(painter, box.adjusted(0, 0, 0, -kParagraphGap));
            }};
}

void PageFlow::picture(double height, Drawing draw, const QString& note) {
    wait(pictureItem({size_.width(), height}, std::move(draw)), 0);
    text(Style::Note, note);
}

void PageFlow::leadPicture(double height, Drawing draw, const QString& note) {
    wait(pictureItem({size_.width(), height}, std::move(draw)), 0);
    wait(textItem(Style::Note, note), 0);
}

bool PageFlow::finish(const QString& footerLeft, const std::function<QString(int, int)>& footer) {
    auto item = items_.begin();
    for (int page = 0; page <= page_ && painter_.isActive(); ++page) {
        if (page > 0 && !writer_.newPage()) {
            return false;
        }
        for (; item != items_.end() && item->page == page; ++item) {
            painter_.save();
            item->draw(painter_, item->box);
            painter_.restore();
        }
        const QRectF foot(0, size_.height(), size_.width(), kFooterHeight);
        painter_.setFont(font(Style::Note));
        painter_.setPen(kGreyInk);
        const int room = static_cast<int>(foot.width() * 0.8);
        painter_.drawText(foot, Qt::AlignBottom,
                          painter_.fontMetrics().elidedText(footerLeft.simplified(), Qt::ElideMiddle, room));
        painter_.drawText(foot, Qt::AlignBottom | Qt::AlignRight, footer(page + 1, page_ + 1));
    }
    return painter_.isActive() && painter_.end();
}

}  // namespace panelside
