#include "app/host/real_services.h"

#include "app/host/background_recorder.h"
#include "app/host/hand_over.h"
#include "app/storage/backups/old_values.h"
#include "app/storage/changelog/sqlite_change_log.h"
#include "app/storage/disk_files.h"
#include "app/storage/identity.h"
#include "app/storage/trends/sqlite_history.h"
#include "app/transport/loopback_link.h"
#include "app/transport/streams.h"

namespace panelside {

Services realServices(Role role) {
    Services services;
    services.program = role == Role::Window ? "window" : "recorder";
    services.makeStream = [role](const LinkConfig& link) { return sharedStream(link, role); };
    services.listPorts = listPorts;
    services.simulate = startLoopbackLink;
    services.openHistory = openHistory;
    services.openChangeLog = [program = services.program](const std::string& projectPath) {
        return std::make_shared<SqliteChangeLog>(projectPath, program);
    };
    services.saveOldValues = saveOldValues;
    if (role == Role::Window) {
        services.claimProject = claimProject;
    }
    services.background = {isRecorderRunning, startRecorder, stopRecorder};
    services.files = &diskFiles();
    services.dataFolder = dataFolder();
    return services;
}

}  // namespace panelside
