#include "ui/lists/compound_file.h"

#include <algorithm>

namespace panelside::import {
namespace {

/// Greater numbers mark a chain's end, or a free sector.
constexpr std::size_t kLastSector = 0xFFFFFFFA;

/// Equal pieces of a store, and a table that gives each piece's successor.
struct SectorStore {
    std::string_view bytes;
    std::size_t sectorSize = 0;
    std::string successors;

    std::string_view sector(std::size_t index) const {
        return index <= bytes.size() / sectorSize ? bytes.substr(index * sectorSize, sectorSize) : "";
    }

    /// Empty if it leaves the store or runs in a circle.
    std::string chain(std::size_t index) const {
        std::string joined;
        for (; index <= kLastSector; index = littleEndian(successors, 4 * index, 4)) {
            if (sector(index).empty() || index >= successors.size() / 4 || joined.size() > bytes.size()) {
                return {};
            }
            joined += sector(index);
        }
        return joined;
    }
};

/// The header lists the first sectors of the table, and a chain of its own the others.
std::string successorTable(std::string_view header, const SectorStore& store) {
    std::string places(header.substr(76, 436));
    for (std::size_t more = littleEndian(header, 68, 4);
         more <= kLastSector && store.sector(more).size() == store.sectorSize &&
         places.size() < store.bytes.size();
         more = littleEndian(store.sector(more), store.sectorSize - 4, 4)) {
        places += store.sector(more).substr(0, store.sectorSize - 4);
    }
    std::string table;
    for (std::size_t at = 0; at < places.size() && table.size() < store.bytes.size(); at += 4) {
        table += store.sector(littleEndian(places, at, 4));
    }
    return table;
}

bool isEntryNamed(std::string_view entry, std::string_view name) {
    bool isSame = littleEndian(entry, 64, 2) == 2 * name.size() + 2;
    for (std::size_t i = 0; i < name.size(); ++i) {
        isSame = isSame && (littleEndian(entry, 2 * i, 2) | 0x20) == static_cast<std::size_t>(name[i] | 0x20);
    }
    return isSame;
}

}  // namespace

std::size_t littleEndian(std::string_view bytes, std::size_t at, std::size_t size) {
    std::size_t number = 0;
    for (std::size_t i = 0; i < size && at + i < bytes.size(); ++i) {
        number |= std::size_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
    }
    return number;
}

std::optional<std::string> compoundStream(std::string_view file, std::string_view name) {
    const std::size_t sectorSize = littleEndian(file, 30, 2) == 12 ? 4096 : 512;
    if (file.size() <= sectorSize) {
        return std::nullopt;
    }
    SectorStore store{file.substr(sectorSize), sectorSize, {}};
    store.successors = successorTable(file, store);
    const std::string directory = store.chain(littleEndian(file, 48, 4));
    constexpr std::size_t entrySize = 128;
    for (std::size_t at = entrySize; at < directory.size(); at += entrySize) {
        const std::string_view entry = std::string_view(directory).substr(at, entrySize);
        if (!isEntryNamed(entry, name)) {
            continue;
        }
        const std::size_t first = littleEndian(entry, 116, 4);
        const std::size_t size = littleEndian(entry, 120, 4);
        std::string stream;
        if (size < littleEndian(file, 56, 4)) {
            // Short streams lie in smaller pieces inside the first entry's stream.
            const std::string pieces = store.chain(littleEndian(directory, 116, 4));
            stream = SectorStore{pieces, 64, store.chain(littleEndian(file, 60, 4))}.chain(first);
        } else {
            stream = store.chain(first);
        }
        return stream.size() < size ? std::nullopt : std::optional(stream.substr(0, size));
    }
    return std::nullopt;
}

}  // namespace panelside::import
