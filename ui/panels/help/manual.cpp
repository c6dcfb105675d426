#include "ui/panels/help/manual.h"

#include <QFile>
#include <QRegularExpression>

#include "ui/text/language.h"

namespace panelside {

ManualPage ManualPage::load(const QString& name) {
    static const QRegularExpression heading("^(#+) (.*)");
    static const QRegularExpression marker("^<!-- F1: (.*) -->");
    static const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    // Markdown puts a space at each line's end, which Chinese has no use for.
    static const QRegularExpression chineseBreak(R"((?<=[\p{Han}，。；：、）])\n *(?=[\p{Han}（]))");
    QFile file(":/docs/" + name);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        return {};
    }
    ManualPage page;
    page.name = name;
    QStringList lines;
    bool isCode = false;
    for (const QString& line : QString::fromUtf8(file.readAll()).split('\n')) {
        isCode = isCode != line.trimmed().startsWith("```");
        if (const auto found = marker.match(line); found.hasMatch() && !page.headings.empty()) {
            page.headings.back().widgets += found.captured(1).split(' ');
            continue;
        }
        if (const auto found = heading.match(line); found.hasMatch() && !isCode) {
            const QString title = found.captured(2).remove('`');
            page.headings.push_back({static_cast<int>(found.capturedLength(1)), title,
                                     title.toLower().remove(punctuation).replace(' ', '-')});
        }
        lines += line;
    }
    page.markdown = lines.join('\n').remove(chineseBreak);
    return page;
}

QString ManualPage::guideName() {
    return currentLanguage() == Language::Chinese ? "guide.zh-CN.md" : "guide.md";
}

int ManualPage::headingFor(const QStringList& widgets) const {
    for (const QString& widget : widgets) {
        for (int i = 0; i < std::ssize(headings); ++i) {
            if (headings[i].widgets.contains(widget)) {
                return i;
            }
        }
    }
    return -1;
}

int ManualPage::headingAt(const QString& anchor) const {
    const auto found = std::find_if(headings.begin(), headings.end(),
                                    [&](const Heading& each) { return each.anchor == anchor; });
    return found == headings.end() ? -1 : static_cast<int>(found - headings.begin());
}

}  // namespace panelside
