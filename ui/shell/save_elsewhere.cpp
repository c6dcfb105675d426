#include "ui/shell/save_elsewhere.h"

#include "core/files/database_errors.h"
#include "core/files/errors.h"

namespace panelside {

bool isCuredBySavingElsewhere(const Error& error) {
    return error.is(errc::kDatabaseReadOnly) || error.is(errc::kDatabaseGone) || error.is(errc::kDiskFull) ||
           error.is(errc::kDatabaseFailed) || error.is(errc::kCannotSave) ||
           (error.cause && isCuredBySavingElsewhere(*error.cause));
}

}  // namespace panelside
