#include <QFileInfo>
#include <bit>

#include "app/storage/trends/blocks.h"
#include "tests/app/trends/scratch_history.h"

using namespace panelside;
using namespace panelside::test;

class HistoryBlocksTest : public QObject {
    Q_OBJECT

    static std::uint64_t bitsOf(double value) { return std::bit_cast<std::uint64_t>(value); }

    static double anyValue(std::mt19937_64& random, int kind) {
        using Limits = std::numeric_limits<double>;
        const double edges[] = {0.0,  -0.0, Limits::max(), Limits::lowest(), Limits::denorm_min(),
                                9e15, -1e19};
        const double count = static_cast<double>(random() % 2001) - 1000;
        switch (kind) {
        case 0:
            return count / 10;
        case 1:
            return count * 0.001;
        case 2:
            return count * 10 / 4095;
        case 3:
            return std::bit_cast<double>(random());
        case 4:
            return edges[random() % std::size(edges)];
        default:
            return random() % 9 == 0 ? Sample().value : anyValue(random, static_cast<int>(random() % 5));
        }
    }

private slots:
    void everyBitComesBack() {
        std::mt19937_64 random(2);
        for (int trial = 0; trial < 120; ++trial) {
            Samples samples(trial < 6 ? trial : random() % 200);
            UtcTime time = kTrendStart;
            for (Sample& sample : samples) {
                sample = {time += Millis(random() % 3 * (random() % 1300)), anyValue(random, trial % 6)};
                sample = sample.isGap() ? Sample::gap(time) : sample;
            }
            Samples read;
            QVERIFY(blocks::decode(kTrendStart, blocks::encode(kTrendStart, samples), kAllTime, read));
            QVERIFY(std::ranges::equal(samples, read, [](const Sample& a, const Sample& b) {
                return a.time == b.time && bitsOf(a.value) == bitsOf(b.value);
            }));

            Summaries buckets;
            addToSummaries(buckets, samples, 0);
            const UtcTime start = floorTo(kTrendStart, blocks::spanOf(0));
            Summaries readBuckets;
            QVERIFY(blocks::decode(start, blocks::encode(start, buckets), kAllTime, readBuckets));
            const auto fields = [](const Summary& s) {
                return std::tuple(s.start, bitsOf(s.min), bitsOf(s.max), bitsOf(s.sum), s.count, s.hasGap);
            };
            QVERIFY(std::ranges::equal(buckets, readBuckets, {}, fields, fields));
        }
    }

    void aChangedByteNeverGivesAnotherValue() {
        const Samples samples = everySecond(100, [](int second) { return second * second % 17 / 10.0; });
        const Bytes block = blocks::encode(kTrendStart, samples);
        for (std::size_t at = 4; at < block.size(); ++at) {
            Bytes damaged = block;
            damaged[at] ^= 0x04;
            Samples read;
            QVERIFY(!blocks::decode(kTrendStart, damaged, kAllTime, read) || listed(read) == listed(samples));
            QVERIFY(!blocks::decode(kTrendStart, ByteView(block).first(at), kAllTime, read));
        }
    }

    void aNoisySampleTakesThreeBytesAtMost() {
        const ScratchHistory history;
        const auto size = [&] { return QFileInfo(QString::fromStdString(history.path)).size(); };
        const qint64 empty = size();
        std::mt19937 random(3);
        constexpr int count = 60'000;
        Samples piece;
        for (int second = 0; second < count; ++second) {
            const double counts = std::round(1000 + 80 * std::sin(second / 900.0)) + double(random() % 7);
            piece.push_back({atSecond(second) + Millis(random() % 9), counts / 10});
            if (piece.size() == 1000) {
                history.add(kPv, std::exchange(piece, {}));
            }
        }
        QVERIFY2(size() - empty <= 3 * count, qPrintable(QString::number(size() - empty)));
    }
};

PANELSIDE_TEST(HistoryBlocksTest)
#include "history_blocks_test.moc"
