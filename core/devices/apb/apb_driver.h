#pragma once

#include <set>

#include "core/devices/apb/apb_catalog.h"
#include "core/devices/apb/group_list.h"

namespace panelside::apb {

/// Adds what the profile cannot say: clock-switch groups, the proof of their mode coding, and the change of
/// the PLC's own address.
class ApbDriver : public Driver {
public:
    using Driver::Driver;

    std::vector<Batch> batches(const Points& points) override;
    Readings readBatch(const Batch& batch) override;
    Discovery discover(const Progress& progress) override;
    std::vector<std::string> moreEvidence(const SettingSpec& question) override;

    Status refine(Plan& plan) override;
    Status checkRaw(const modbus::Pdu& request) override;
    Status write(Step& step) override;
    Status writeJoined(std::span<Step> steps) override;
    Reading readBack(const Step& step, bool acknowledged) override;
    bool confirms(const Step& step, const Reading& after) const override;

    /// A block's groups, whose mode bytes may also settle their coding.
    GroupList groupsOf(int block, const Progress& progress = {});

private:
    void learnCoding(const GroupBytes& bytes);
    /// Reads this block's groups and the project's clock switches until one proves the coding.
    void seekCoding(int block);
    Reading fieldReading(const PointPtr& point, const Result<GroupBytes>& bytes);
    Status settleMode(Step& step, int block);
    Status refineGroup(GroupId id, std::span<Step> steps);
    Status refineGroups(Plan& plan);

    /// Blocks whose groups held no proof. Reads do not search them again; a write does.
    std::set<int> searched_;
};

}  // namespace panelside::apb
