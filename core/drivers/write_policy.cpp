#include "core/drivers/write_policy.h"

#include "core/drivers/journal.h"

namespace panelside {
namespace {

class MissingJournal final : public Journal {
public:
    Result<std::int64_t> begin(const JournalEntry&) override { return fail(errc::kNoJournal); }
    Status finish(std::int64_t, const StepResult&) override { return fail(errc::kNoJournal); }
};

}  // namespace

std::shared_ptr<Journal> WritePolicy::journal() const {
    const std::lock_guard lock(mutex_);
    return journal_ || isJournalWaived_ ? journal_ : std::make_shared<MissingJournal>();
}

}  // namespace panelside
