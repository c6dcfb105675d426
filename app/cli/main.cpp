#include <QCoreApplication>

#include "app/cli/dispatch.h"
#include "app/storage/identity.h"
#include "ui/text/language.h"

int main(int argc, char** argv) {
    panelside::nameApplication();
    const QCoreApplication application(argc, argv);
    panelside::applyLanguage(panelside::Language::System);
    return panelside::cli::dispatch(QCoreApplication::arguments());
}
