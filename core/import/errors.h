#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// The list as a whole.
inline constexpr ErrorCode kEmptyList{"import.empty", ErrorKind::Input};
inline constexpr ErrorCode kNoListHeader{"import.no-header", ErrorKind::Input};
inline constexpr ErrorCode kColumnTwice{"import.column-twice", ErrorKind::Input};  // first, second
inline constexpr ErrorCode kBadRow{"import.bad-row", ErrorKind::Input};            // line; the cause

// Why a row is bad. Facts: value, and those named here.
inline constexpr ErrorCode kRowLacksName{"import.no-name", ErrorKind::Input};
inline constexpr ErrorCode kRowLacksAddress{"import.no-address", ErrorKind::Input};
inline constexpr ErrorCode kRowLacksType{"import.no-type", ErrorKind::Input};
inline constexpr ErrorCode kRowNameReserved{"import.name-reserved", ErrorKind::Input};
inline constexpr ErrorCode kRowNameTwice{"import.name-twice", ErrorKind::Input};  // line
inline constexpr ErrorCode kRowTooWide{"import.too-wide", ErrorKind::Input};
inline constexpr ErrorCode kRowAddress{"import.address", ErrorKind::Input};
inline constexpr ErrorCode kRowNoReference{"import.no-reference", ErrorKind::Input};
inline constexpr ErrorCode kRowOtherTable{"import.other-table", ErrorKind::Input};  // table
inline constexpr ErrorCode kRowSpan{"import.span", ErrorKind::Input};               // type, count
inline constexpr ErrorCode kRowTable{"import.table", ErrorKind::Input};
inline constexpr ErrorCode kRowType{"import.type", ErrorKind::Input};
inline constexpr ErrorCode kRowTypeInBits{"import.type-in-bits", ErrorKind::Input};
inline constexpr ErrorCode kRowBit{"import.bit", ErrorKind::Input};
inline constexpr ErrorCode kRowOrder{"import.order", ErrorKind::Input};
inline constexpr ErrorCode kRowNumber{"import.number", ErrorKind::Input};  // column
inline constexpr ErrorCode kRowAmbiguousNumber{"import.ambiguous-number", ErrorKind::Input};
inline constexpr ErrorCode kRowLimitsCross{"import.limits-cross", ErrorKind::Input};
inline constexpr ErrorCode kRowOffset{"import.offset", ErrorKind::Input};
inline constexpr ErrorCode kRowAccess{"import.access", ErrorKind::Input};
inline constexpr ErrorCode kRowInputWritable{"import.input-writable", ErrorKind::Input};

// What the reader assumed or left out.
inline constexpr ErrorCode kRowIsHeading{"import.heading", ErrorKind::Notice};          // line, value
inline constexpr ErrorCode kColumnsUnused{"import.columns-unused", ErrorKind::Notice};  // columns
inline constexpr ErrorCode kAssumedTable{"import.assumed-table", ErrorKind::Notice};
inline constexpr ErrorCode kAssumedType{"import.assumed-type", ErrorKind::Notice};
inline constexpr ErrorCode kAssumedAccess{"import.assumed-access", ErrorKind::Notice};
inline constexpr ErrorCode kMayBeReferences{"import.may-be-references", ErrorKind::Notice};
inline constexpr ErrorCode kMayBeDivisors{"import.may-be-divisors", ErrorKind::Notice};  // column

// Users' profiles. Facts: id.
inline constexpr ErrorCode kProfileIdTaken{"import.profile-id-taken", ErrorKind::Input};

}  // namespace panelside::errc
