#include "ui/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <atomic>

#include "core/points/point.h"

namespace panelside {
namespace {

std::atomic<Language> languageInUse = Language::English;

}  // namespace

void applyLanguage(Language language) {
    if (language == Language::System) {
        language =
            QLocale::system().uiLanguages().value(0).startsWith("zh") ? Language::Chinese : Language::English;
    }
    languageInUse = language;
    const QString ownName = "panelside-translator";
    qDeleteAll(qApp->findChildren<QTranslator*>(ownName));
    if (language != Language::Chinese) {
        return;
    }
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    // A deployed Windows build has Qt's catalogues merged into "qt_zh_CN".
    for (const QString& file :
         {qtFolder + "/qt_zh_CN", qtFolder + "/qtbase_zh_CN", qtFolder + "/qtserialport_zh_CN",
          QString(":/translations/panelside_zh_CN")}) {
        auto* translator = new QTranslator(qApp);
        translator->setObjectName(ownName);
        if (translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

Language currentLanguage() {
    return languageInUse;
}

QString localized(const Text& text) {
    return qs(languageInUse == Language::Chinese && !text.zh.empty() ? text.zh : text.en);
}

}  // namespace panelside
