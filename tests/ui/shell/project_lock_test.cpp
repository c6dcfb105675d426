#include "ui/session/project_lock.h"

#include <QDir>
#include <QSysInfo>
#include <QTemporaryDir>

#include "core/files/database_errors.h"
#include "core/project/errors.h"
#include "tests/support/files.h"

using namespace panelside;
using namespace panelside::test;

class ProjectLockTest : public QObject {
    Q_OBJECT

private slots:
    void anotherComputerIsKeptOutButNotFromACopy() {
        const QTemporaryDir share;
        const QTemporaryDir copy;
        const QTemporaryDir here;
        const QTemporaryDir there;
        const QString project = share.filePath("a.panelside");
        {
            ProjectLock first(project, here.path());
            VERIFY_OK(first.take());
            VERIFY_OK(first.take());
            VERIFY_ERROR(ProjectLock(project, here.path()).take(), errc::kOpenElsewhere);
            const Status second = ProjectLock(project, there.path()).take();
            VERIFY_ERROR(second, errc::kOpenOnOtherComputer);
            QCOMPARE(second.error().fact("computer"), QSysInfo::machineHostName().toStdString());

            QVERIFY(QFile::copy(share.filePath("a.panelside-lock"), copy.filePath("a.panelside-lock")));
            VERIFY_OK(ProjectLock(copy.filePath("a.panelside"), there.path()).take());
        }
        QVERIFY(QDir(share.path()).isEmpty());
        VERIFY_OK(ProjectLock(project, there.path()).take());
    }

    void aLockThatWasLostIsTakenAgain() {
        const QTemporaryDir share;
        const QTemporaryDir here;
        const QTemporaryDir there;
        const QString project = share.filePath("a.panelside");
        const QString file = share.filePath("a.panelside-lock");
        ProjectLock lock(project, here.path());
        VERIFY_OK(lock.take());
        // As after a drop-out: the same text, without the system's lock.
        const std::string text = contentOf(file);
        QVERIFY(QFile::remove(file));
        putContent(file, text);
        VERIFY_OK(lock.take());
        VERIFY_ERROR(ProjectLock(project, there.path()).take(), errc::kOpenOnOtherComputer);
    }

    void aLockThatNobodyHoldsStopsNobody() {
        const QTemporaryDir folder;
        const QTemporaryDir data;
        const QString project = folder.filePath("a.panelside");
        const QDir open(data.filePath("open"));
        std::optional<ProjectLock> lock(std::in_place, project, data.path());
        VERIFY_OK(lock->take());
        const QString own = open.filePath(open.entryList(QDir::Files).at(0));
        for (const char* content : {"", "rubbish", "1\npanelside\nlaptop-that-crashed\n"}) {
            lock.reset();
            putContent(own, content);
            putContent(folder.filePath("a.panelside-lock"), content);
            VERIFY_OK(lock.emplace(project, data.path()).take());
            VERIFY_ERROR(ProjectLock(project, data.path()).take(), errc::kOpenElsewhere);
        }
    }
};

PANELSIDE_TEST(ProjectLockTest)
#include "project_lock_test.moc"
