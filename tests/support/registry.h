#pragma once

#include <QObject>
#include <QString>
#include <QTest>
#include <functional>
#include <memory>

#include "core/base/error.h"

namespace panelside::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool registerTest(const char* sourceFile, TestFactory factory);

/// Runs the test named by the first argument (its file's name less "_test.cpp"), or all of them.
int runTests(int argc, char** argv);

/// Keeps the user's own settings, data folder and language out of the tests. Call before Qt starts.
void isolateFromUser();

QString sourcePath(const QString& relativeToTests);
QString programPath(const QString& name);

/// The error's id, or "ok", so that a failed comparison shows the cause.
template <typename T>
std::string outcome(const Result<T>& result) {
    return result ? "ok" : result.error().id;
}

}  // namespace panelside::test

#define PANELSIDE_TEST(Class)                              \
    [[maybe_unused]] static const bool registered##Class = \
        panelside::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define VERIFY_OK(result) QCOMPARE(panelside::test::outcome(result), "ok")
#define VERIFY_ERROR(result, code) QCOMPARE(panelside::test::outcome(result), std::string((code).id))

namespace QTest {
template <>
inline char* toString(const std::string& text) {
    return qstrdup(text.c_str());
}
}  // namespace QTest
