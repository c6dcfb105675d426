#include <QCoreApplication>

#include "tests/support/registry.h"

int main(int argc, char** argv) {
    panelside::test::isolateFromUser();
    const QCoreApplication application(argc, argv);
    return panelside::test::runTests(argc, argv);
}
