#include "core/backups/backup_file.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    if (const auto backup = parseBackup(textOf(input))) {
        require(parseBackup(backupJson(*backup)).has_value(),
                "a backup that opens can be saved and reopened");
    }
}
