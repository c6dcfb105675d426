#include <random>

#include "core/points/read_planner.h"
#include "tests/support/registry.h"

using namespace panelside;
using modbus::Range;

class ReadPlannerTest : public QObject {
    Q_OBJECT

    static std::string planned(const std::vector<Range>& wanted, const ReadLimits& limits = {}) {
        std::string text;
        for (const PlannedRead& read : planReads(wanted, limits, 20)) {
            text += std::to_string(read.range.address) + "+" + std::to_string(read.range.count) + " ";
        }
        return text;
    }

    /// Tries every way to split the sorted ranges into runs.
    static int leastCost(const std::vector<Range>& sorted, int maxRegisters) {
        int least = INT_MAX;
        for (unsigned splits = 0; splits < 1U << (sorted.size() - 1); ++splits) {
            int cost = 0;
            for (std::size_t first = 0, i = 0; i < sorted.size(); ++i) {
                if (i + 1 == sorted.size() || (splits >> i & 1U) != 0) {
                    const int count = sorted[i].end() - sorted[first].address;
                    cost += count > maxRegisters ? 1'000'000 : 20 + 2 * count;
                    first = i + 1;
                }
            }
            least = std::min(least, cost);
        }
        return least;
    }

private slots:
    void aGapIsReadOnlyWhereThatIsCheaper() {
        QCOMPARE(planned({{.address = 9}, {.address = 0}}), "0+10 ");
        QCOMPARE(planned({{.address = 0}, {.address = 12}}), "0+1 12+1 ");
    }

    void limitsHold() {
        QCOMPARE(planned({{.address = 0}, {.address = 2}}, {.maxGap = 0}), "0+1 2+1 ");
        QCOMPARE(planned({{.address = 0}, {.address = 1}}, {.cuts = {{modbus::Table::HoldingRegister, 1}}}),
                 "0+1 1+1 ");
        QCOMPARE(planned({{.address = 0, .count = 2}, {.address = 2, .count = 2}}, {.maxRegisters = 3}),
                 "0+2 2+2 ");
        QCOMPARE(planned({{.address = 0}, {.table = modbus::Table::InputRegister, .address = 1}}),
                 "1+1 0+1 ");
    }

    void noOtherPlanIsCheaper() {
        std::mt19937 random(2);
        for (int round = 0; round < 200; ++round) {
            std::vector<Range> wanted;
            for (int address = 0; wanted.size() < 9; address = wanted.back().end()) {
                wanted.push_back({.address = address + int(random() % 14), .count = 1 + int(random() % 2)});
            }
            int cost = 0;
            std::size_t covered = 0;
            for (const PlannedRead& read : planReads(wanted, {.maxRegisters = 16}, 20)) {
                cost += 20 + 2 * read.range.count;
                covered += read.covers.size();
            }
            QCOMPARE(covered, wanted.size());
            QCOMPARE(cost, leastCost(wanted, 16));
        }
    }
};

PANELSIDE_TEST(ReadPlannerTest)
#include "read_planner_test.moc"
