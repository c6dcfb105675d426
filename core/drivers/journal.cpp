#include "core/drivers/journal.h"

namespace panelside {

Result<std::vector<std::int64_t>> Journal::noteUnsent(const std::vector<UnsentWrite>& writes) {
    std::vector<std::int64_t> ids;
    for (const UnsentWrite& write : writes) {
        const auto id = write.id ? Result<std::int64_t>(*write.id) : begin(write.entry);
        const Status noted = id.and_then([&](std::int64_t own) { return finish(own, write.result); });
        if (!noted) {
            return fail(noted.error());
        }
        ids.push_back(*id);
    }
    return ids;
}

Result<std::int64_t> Journal::beginNoted(std::int64_t id, const JournalEntry& /*entry*/) {
    return finish(id, {.outcome = Outcome::Unknown}).map([id] { return id; });
}

}  // namespace panelside
