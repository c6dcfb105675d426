#include <QCoreApplication>

#include "app/cli/dispatch.h"
#include "app/storage/identity.h"
#include "ui/text/language.h"
#include "ui/text/point_names.h"

int main(int argc, char** argv) {
    panelside::nameApplication();
    const QCoreApplication application(argc, argv);
    panelside::applyLanguage(panelside::Language::System);
    panelside::PointNames::showAsTyped(true);
    return panelside::cli::dispatch(QCoreApplication::arguments());
}
