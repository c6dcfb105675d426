#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <map>

namespace panelside::test {
namespace {

std::map<QString, TestFactory>& factories() {
    static std::map<QString, TestFactory> byName;
    return byName;
}

}  // namespace

bool registerTest(const char* sourceFile, TestFactory factory) {
    const QString name = QFileInfo(sourceFile).fileName().remove("_test.cpp");
    if (!factories().emplace(name, std::move(factory)).second) {
        qFatal("Two tests are named %s", qPrintable(name));
    }
    return true;
}

int runTests(int argc, char** argv) {
    if (argc < 2) {
        int failures = 0;
        for (const auto& [name, make] : factories()) {
            failures += QTest::qExec(make().get(), argc, argv);
        }
        return failures == 0 ? 0 : 1;
    }
    const auto found = factories().find(argv[1]);
    if (found == factories().end()) {
        qCritical("No test is named %s", argv[1]);
        return 2;
    }
    argv[1] = argv[0];
    return QTest::qExec(found->second().get(), argc - 1, argv + 1);
}

void isolateFromUser() {
    static const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
#ifdef Q_OS_WIN
    qputenv("PANELSIDE_HOME", home.filePath("panelside").toLocal8Bit());
#else
    qunsetenv("PANELSIDE_HOME");
#endif
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
}

QString sourcePath(const QString& relativeToTests) {
    return QStringLiteral(PANELSIDE_TESTS_DIR "/") + relativeToTests;
}

QString programPath(const QString& name) {
    return QStringLiteral(PANELSIDE_BIN_DIR "/") + name;
}

}  // namespace panelside::test
