#pragma once

#include <QCoreApplication>
#include <QFont>
#include <QPainter>
#include <QPdfWriter>
#include <functional>

namespace panelside {

/// Lays plain text, tables and pictures out on pages. QTextDocument would cut a row at a page's end, and
/// leave a heading behind without its table. Lengths are in points.
class PageFlow {
    Q_DECLARE_TR_FUNCTIONS(PageFlow)

public:
    enum class Style { Title, Chapter, Heading, Body, Note };

    struct Column {
        QString title;
        /// Its share of the page's width.
        double weight = 1;
        Qt::Alignment alignment = Qt::AlignLeft;
    };
    struct Row {
        /// A row of one cell spans the table, and heads the rows below it.
        QStringList cells;
        bool isAbnormal = false;
    };
    using Drawing = std::function<void(QPainter&, const QRectF&)>;

    explicit PageFlow(QPdfWriter& writer);

    /// A title, chapter or heading stays on one page with the start of what follows it. Each later page of
    /// a chapter names it at the top, with the heading that goes on there.
    void text(Style style, const QString& text);
    /// A line of body text that stays with what follows it, as a heading does.
    void lead(const QString& text);
    /// Body text of any length, with its line breaks.
    void paragraphs(const QString& text);
    /// At the right of the title that comes next. A null image is none.
    void logo(const QImage& image);
    /// Its header stands on each of its pages. Columns without titles have none.
    void table(const std::vector<Column>& columns, const std::vector<Row>& rows);
    /// The note below it stays on its page.
    void picture(double height, Drawing draw, const QString& note);
    /// Likewise, and both stay with the start of the table that follows.
    void leadPicture(double height, Drawing draw, const QString& note);

    /// Paints every page, with `footer(page, pageCount)` at the right of its foot. False if it cannot.
    bool finish(const QString& footerLeft, const std::function<QString(int, int)>& footer);

    double width() const { return size_.width(); }
    static QFont font(Style style);

private:
    struct Item {
        int page = 0;
        QRectF box;
        Drawing draw;
        Style style = Style::Body;
    };
    enum class RowLook { Header, Group, Plain, Abnormal };

    double heightOf(const QString& text, const QFont& font, double width);
    Item textItem(Style style, const QString& text);
    static Item pictureItem(const QSizeF& size, Drawing draw);
    void startPage();
    Item rowItem(const std::vector<Column>& columns, const QStringList& cells, RowLook look);
    /// Puts it below the waiting headings, on a new page if they do not all fit.
    void place(Item item);
    void wait(Item item, double spaceAbove);

    QPdfWriter& writer_;
    QPainter painter_;
    QSizeF size_;
    std::vector<Item> items_;
    /// Headings and headers that have nothing below them yet; their boxes count from the first one's top.
    std::vector<Item> waiting_;
    /// Repeated at the top of each new page while a table is being laid out.
    std::optional<Item> header_;
    QString chapter_;
    QString heading_;
    QImage logo_;
    int page_ = 0;
    double y_ = 0;
};

}  // namespace panelside
