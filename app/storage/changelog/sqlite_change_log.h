#pragma once

#include <mutex>

#include "app/storage/sqlite/database.h"
#include "core/changelog/change_log.h"

namespace panelside {

/// A project's change log. Several programs may use one file at once. The file is made by the first write.
class SqliteChangeLog final : public ChangeLog {
public:
    /// Without a project's path, the log is the one in the user's data folder.
    SqliteChangeLog(const std::string& projectPath, std::string program);

    Result<std::int64_t> begin(const JournalEntry& entry) override;
    Status finish(std::int64_t id, const StepResult& result) override;
    Result<std::vector<std::int64_t>> noteUnsent(const std::vector<UnsentWrite>& writes) override;
    Result<std::int64_t> beginNoted(std::int64_t id, const JournalEntry& entry) override;
    Result<std::vector<ChangeRecord>> list(const ChangeFilter& filter) override;
    Status noteSeen(const std::vector<JournalEntry>& entries, std::string_view origin) override;
    std::string location() const override;
    Status followProject(const std::string& projectPath) override;

private:
    Status open();
    Status store(const std::function<Status()>& work);
    Status storeOutcomes();
    Result<std::vector<ChangeRecord>> select(const ChangeFilter& filter);

    mutable std::mutex mutex_;
    std::string path_;
    /// Tells this project's entries from the others in the user's log. Empty beside a project.
    std::string scope_;
    std::string program_;
    std::optional<sqlite::Database> database_;
    /// By entry. One that the disk refused is tried again at the next use.
    std::map<std::int64_t, StepResult> unstoredOutcomes_;
};

}  // namespace panelside
