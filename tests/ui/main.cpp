#include <QApplication>

#include "tests/support/registry.h"

int main(int argc, char** argv) {
    panelside::test::isolateFromUser();
    const QApplication application(argc, argv);
    return panelside::test::runTests(argc, argv);
}
