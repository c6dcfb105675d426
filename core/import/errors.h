#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// The list as a whole.
inline constexpr ErrorCode kEmptyList{"import.empty", ErrorKind::Input};
inline constexpr ErrorCode kNoListHeader{"import.no-header", ErrorKind::Input};
inline constexpr ErrorCode kColumnTwice{"import.column-twice", ErrorKind::Input};  // first, second
inline constexpr ErrorCode kBadAnswer{"import.bad-answer", ErrorKind::Input};      // value, key, values
inline constexpr ErrorCode kUnknownQuestion{"import.unknown-question", ErrorKind::Input};  // key
inline constexpr ErrorCode kBadWorkbook{"import.bad-workbook", ErrorKind::Input};
inline constexpr ErrorCode kWorkbookTooLarge{"import.workbook-too-large",
                                             ErrorKind::Input};               // size, sheets, cells, depth
inline constexpr ErrorCode kOtherXml{"import.other-xml", ErrorKind::Input};   // value
inline constexpr ErrorCode kBadRow{"import.bad-row", ErrorKind::Input};       // line
inline constexpr ErrorCode kRowSkipped{"import.skipped", ErrorKind::Notice};  // line

// Why a row is bad.
inline constexpr ErrorCode kRowLacksName{"import.no-name", ErrorKind::Input};
inline constexpr ErrorCode kRowLacksAddress{"import.no-address", ErrorKind::Input};
inline constexpr ErrorCode kRowNameReserved{"import.name-reserved", ErrorKind::Input};  // value
inline constexpr ErrorCode kRowTooWide{"import.too-wide", ErrorKind::Input};
inline constexpr ErrorCode kRowAddress{"import.address", ErrorKind::Input};           // value
inline constexpr ErrorCode kRowNoReference{"import.no-reference", ErrorKind::Input};  // value
inline constexpr ErrorCode kRowOtherTable{"import.other-table", ErrorKind::Input};    // value, table
inline constexpr ErrorCode kRowSpan{"import.span", ErrorKind::Input};                 // value, type, count
inline constexpr ErrorCode kRowOverlaps{"import.overlaps", ErrorKind::Input};         // type, count
inline constexpr ErrorCode kRowSharesAddress{"import.shares-address", ErrorKind::Input};  // value
inline constexpr ErrorCode kRowTable{"import.table", ErrorKind::Input};                   // value
inline constexpr ErrorCode kRowType{"import.type", ErrorKind::Input};                     // value
inline constexpr ErrorCode kRowTextLength{"import.text-length", ErrorKind::Input};
inline constexpr ErrorCode kRowTypeInBits{"import.type-in-bits", ErrorKind::Input};           // value
inline constexpr ErrorCode kRowBit{"import.bit", ErrorKind::Input};                           // value
inline constexpr ErrorCode kRowNumber{"import.number", ErrorKind::Input};                     // value, column
inline constexpr ErrorCode kRowAmbiguousNumber{"import.ambiguous-number", ErrorKind::Input};  // value
inline constexpr ErrorCode kRowScale{"import.scale", ErrorKind::Input};                       // value
inline constexpr ErrorCode kRowTwoScales{"import.two-scales", ErrorKind::Input};              // scale, step
inline constexpr ErrorCode kRowLimitsCross{"import.limits-cross", ErrorKind::Input};
inline constexpr ErrorCode kRowAccess{"import.access", ErrorKind::Input};  // value
inline constexpr ErrorCode kRowInputWritable{"import.input-writable", ErrorKind::Input};
inline constexpr ErrorCode kRowRequirement{"import.requirement", ErrorKind::Input};  // value
inline constexpr ErrorCode kRowInDoubt{"import.in-doubt", ErrorKind::Input};

// Why a row is skipped.
inline constexpr ErrorCode kRowIsHeader{"import.header", ErrorKind::Notice};
inline constexpr ErrorCode kRowInOtherTable{"import.in-other-table", ErrorKind::Notice};
inline constexpr ErrorCode kRowIsAlsoWritten{"import.also-written", ErrorKind::Notice};  // line
inline constexpr ErrorCode kRowIsSection{"import.heading", ErrorKind::Notice};           // value
inline constexpr ErrorCode kRowIsComment{"import.comment", ErrorKind::Notice};
inline constexpr ErrorCode kRowIsRemark{"import.remark", ErrorKind::Notice};
inline constexpr ErrorCode kRowContinues{"import.continues", ErrorKind::Notice};
inline constexpr ErrorCode kRowIsSecondWord{"import.second-word", ErrorKind::Notice};
inline constexpr ErrorCode kRowIsReserved{"import.reserved", ErrorKind::Notice};
inline constexpr ErrorCode kRowIsNameless{"import.nameless", ErrorKind::Notice};
inline constexpr ErrorCode kRowOtherUnit{"import.other-unit", ErrorKind::Notice};  // value
inline constexpr ErrorCode kRowLeftOut{"import.left-out", ErrorKind::Notice};
inline constexpr ErrorCode kRowShowsNoType{"import.shows-no-type", ErrorKind::Notice};
inline constexpr ErrorCode kRowPartLeftOut{"import.part-left-out", ErrorKind::Notice};

// What was assumed or concluded.
inline constexpr ErrorCode kOldWorkbook{"import.old-workbook", ErrorKind::Notice};
inline constexpr ErrorCode kColumnsUnused{"import.columns-unused", ErrorKind::Notice};  // columns
inline constexpr ErrorCode kAssumedTable{"import.assumed-table", ErrorKind::Notice};
inline constexpr ErrorCode kAssumedType{"import.assumed-type", ErrorKind::Notice};
inline constexpr ErrorCode kAssumedAccess{"import.assumed-access", ErrorKind::Notice};
inline constexpr ErrorCode kAssumedWriteOnly{"import.assumed-write-only", ErrorKind::Notice};  // value
inline constexpr ErrorCode kAssumedScale{"import.assumed-scale", ErrorKind::Notice};   // count, value, line
inline constexpr ErrorCode kLeftReadOnly{"import.left-read-only", ErrorKind::Notice};  // count, value, line
inline constexpr ErrorCode kCautiousLimits{"import.cautious-limits", ErrorKind::Notice};  // count, line
inline constexpr ErrorCode kUnreadScale{"import.unread-scale", ErrorKind::Notice};  // count, value, line
inline constexpr ErrorCode kExponentsByName{"import.exponents-by-name",
                                            ErrorKind::Notice};  // count, value, line
inline constexpr ErrorCode kUnusedExponents{"import.unused-exponents",
                                            ErrorKind::Notice};                       // count, value, line
inline constexpr ErrorCode kScaleDivides{"import.scale-divides", ErrorKind::Notice};  // column

// Users' profiles.
inline constexpr ErrorCode kProfileIdTaken{"import.profile-id-taken", ErrorKind::Input};  // id

// Questions, each followed by its options.
inline constexpr ErrorCode kAskSheet{"import.ask-sheet", ErrorKind::Notice};
inline constexpr ErrorCode kOptionSheet{"import.option-sheet", ErrorKind::Notice};  // value, count
inline constexpr ErrorCode kAskColumn{"import.ask-column", ErrorKind::Notice};      // column, value
inline constexpr ErrorCode kOptionAddressColumn{"import.option-address-column", ErrorKind::Notice};
inline constexpr ErrorCode kOptionOtherColumn{"import.option-other-column", ErrorKind::Notice};
inline constexpr ErrorCode kAskFunctionColumn{"import.ask-function-column", ErrorKind::Notice};  // column
inline constexpr ErrorCode kOptionFunctionColumn{"import.option-function-column", ErrorKind::Notice};
inline constexpr ErrorCode kOptionUnusedColumn{"import.option-unused-column", ErrorKind::Notice};
inline constexpr ErrorCode kAskUnit{"import.ask-unit", ErrorKind::Notice};
inline constexpr ErrorCode kOptionUnit{"import.option-unit", ErrorKind::Notice};  // value, count
inline constexpr ErrorCode kOptionEveryUnit{"import.option-every-unit", ErrorKind::Notice};
inline constexpr ErrorCode kAskAddresses{"import.ask-addresses", ErrorKind::Notice};  // value
inline constexpr ErrorCode kOptionWire{"import.option-wire", ErrorKind::Notice};
inline constexpr ErrorCode kOptionHex{"import.option-hex", ErrorKind::Notice};
inline constexpr ErrorCode kOptionFromOne{"import.option-from-1", ErrorKind::Notice};
inline constexpr ErrorCode kOptionReferences{"import.option-references", ErrorKind::Notice};
inline constexpr ErrorCode kOptionReferencesFromZero{"import.option-references-0", ErrorKind::Notice};
inline constexpr ErrorCode kOptionAlias{"import.option-alias", ErrorKind::Notice};
inline constexpr ErrorCode kOptionHolding{"import.option-holding", ErrorKind::Notice};
inline constexpr ErrorCode kOptionInput{"import.option-input", ErrorKind::Notice};
inline constexpr ErrorCode kOptionCoils{"import.option-coils", ErrorKind::Notice};
inline constexpr ErrorCode kOptionByAccess{"import.option-by-access", ErrorKind::Notice};
inline constexpr ErrorCode kOptionByDigit{"import.option-by-digit", ErrorKind::Notice};
inline constexpr ErrorCode kAskPart{"import.ask-part", ErrorKind::Notice};  // value, line
inline constexpr ErrorCode kOptionPartInputs{"import.option-part-inputs", ErrorKind::Notice};
inline constexpr ErrorCode kOptionPartHolding{"import.option-part-holding", ErrorKind::Notice};
inline constexpr ErrorCode kOptionPartDiscrete{"import.option-part-discrete", ErrorKind::Notice};
inline constexpr ErrorCode kOptionPartCoils{"import.option-part-coils", ErrorKind::Notice};
inline constexpr ErrorCode kAskBase{"import.ask-base", ErrorKind::Notice};  // value
inline constexpr ErrorCode kOptionAddBase{"import.option-add-base", ErrorKind::Notice};
inline constexpr ErrorCode kOptionPages{"import.option-pages", ErrorKind::Notice};
inline constexpr ErrorCode kAskStart{"import.ask-start", ErrorKind::Notice};
inline constexpr ErrorCode kOptionStart{"import.option-start", ErrorKind::Notice};  // value
inline constexpr ErrorCode kAskType{"import.ask-type", ErrorKind::Notice};          // value, count
inline constexpr ErrorCode kAskWidth{"import.ask-width", ErrorKind::Notice};        // value, count
inline constexpr ErrorCode kAskNarrow{"import.ask-narrow", ErrorKind::Notice};      // value
inline constexpr ErrorCode kAskUntyped{"import.ask-untyped", ErrorKind::Notice};    // count
inline constexpr ErrorCode kAskSign{"import.ask-sign", ErrorKind::Notice};
inline constexpr ErrorCode kOptionLikelySigned{"import.option-likely-signed", ErrorKind::Notice};
inline constexpr ErrorCode kOptionTemperaturesSigned{"import.option-temperatures-signed", ErrorKind::Notice};
inline constexpr ErrorCode kOptionNoneSigned{"import.option-none-signed", ErrorKind::Notice};
inline constexpr ErrorCode kOptionAllSigned{"import.option-all-signed", ErrorKind::Notice};
inline constexpr ErrorCode kOptionWithSign{"import.option-with-sign", ErrorKind::Notice};
inline constexpr ErrorCode kOptionWithoutSign{"import.option-without-sign", ErrorKind::Notice};
inline constexpr ErrorCode kOptionWhole{"import.option-whole", ErrorKind::Notice};
inline constexpr ErrorCode kAskBcd{"import.ask-bcd", ErrorKind::Notice};  // count
inline constexpr ErrorCode kOptionBcd{"import.option-bcd", ErrorKind::Notice};
inline constexpr ErrorCode kOptionBinary{"import.option-binary", ErrorKind::Notice};
inline constexpr ErrorCode kAskTypedSign{"import.ask-typed-sign", ErrorKind::Notice};        // value, count
inline constexpr ErrorCode kAskRemarkedType{"import.ask-remarked-type", ErrorKind::Notice};  // count
inline constexpr ErrorCode kOptionUnsigned{"import.option-unsigned", ErrorKind::Notice};     // type, bits
inline constexpr ErrorCode kOptionSigned{"import.option-signed", ErrorKind::Notice};         // type, bits
inline constexpr ErrorCode kOptionFloat{"import.option-float", ErrorKind::Notice};           // type, bits
inline constexpr ErrorCode kOptionText{"import.option-text", ErrorKind::Notice};
inline constexpr ErrorCode kOptionBit{"import.option-bit", ErrorKind::Notice};
inline constexpr ErrorCode kOptionScaledType{"import.option-scaled-type", ErrorKind::Notice};  // scale
inline constexpr ErrorCode kOptionByRow{"import.option-by-row", ErrorKind::Notice};
inline constexpr ErrorCode kOptionLeaveOut{"import.option-leave-out", ErrorKind::Notice};
inline constexpr ErrorCode kAskPairs{"import.ask-pairs", ErrorKind::Notice};  // first, second
inline constexpr ErrorCode kOptionJoin{"import.option-join", ErrorKind::Notice};
inline constexpr ErrorCode kOptionOwnTypes{"import.option-own-types", ErrorKind::Notice};
inline constexpr ErrorCode kOptionApart{"import.option-apart", ErrorKind::Notice};
inline constexpr ErrorCode kAskTextSize{"import.ask-text-size", ErrorKind::Notice};  // value
inline constexpr ErrorCode kOptionCharacters{"import.option-characters", ErrorKind::Notice};
inline constexpr ErrorCode kOptionRegisters{"import.option-registers", ErrorKind::Notice};
inline constexpr ErrorCode kAskScale{"import.ask-scale", ErrorKind::Notice};  // column
inline constexpr ErrorCode kOptionMultiply{"import.option-multiply", ErrorKind::Notice};
inline constexpr ErrorCode kOptionDivide{"import.option-divide", ErrorKind::Notice};
inline constexpr ErrorCode kOptionPower{"import.option-power", ErrorKind::Notice};
inline constexpr ErrorCode kOptionDecimals{"import.option-decimals", ErrorKind::Notice};
inline constexpr ErrorCode kOptionIgnore{"import.option-ignore", ErrorKind::Notice};
inline constexpr ErrorCode kAskRemarks{"import.ask-remarks", ErrorKind::Notice};  // count
inline constexpr ErrorCode kOptionApplyRemarks{"import.option-apply-remarks", ErrorKind::Notice};
inline constexpr ErrorCode kOptionPlainRegisters{"import.option-plain-registers", ErrorKind::Notice};
inline constexpr ErrorCode kOptionMultiplyRemarks{"import.option-multiply-remarks", ErrorKind::Notice};
inline constexpr ErrorCode kAskUnitStep{"import.ask-unit-step", ErrorKind::Notice};           // count, value
inline constexpr ErrorCode kAskStepOfLimits{"import.ask-step-of-limits", ErrorKind::Notice};  // count
inline constexpr ErrorCode kAskNote{"import.ask-note", ErrorKind::Notice};                    // value
inline constexpr ErrorCode kOptionEveryNumber{"import.option-every-number", ErrorKind::Notice};
inline constexpr ErrorCode kOptionRowsWithUnit{"import.option-rows-with-unit", ErrorKind::Notice};
inline constexpr ErrorCode kOptionTemperatures{"import.option-temperatures", ErrorKind::Notice};
inline constexpr ErrorCode kAskSettingStep{"import.ask-setting-step", ErrorKind::Notice};  // value
inline constexpr ErrorCode kOptionSettingStep{"import.option-setting-step", ErrorKind::Notice};
inline constexpr ErrorCode kAskScaledFloats{"import.ask-scaled-floats", ErrorKind::Notice};      // count
inline constexpr ErrorCode kAskOffset{"import.ask-offset", ErrorKind::Notice};                   // column
inline constexpr ErrorCode kAskRemarkedOffset{"import.ask-remarked-offset", ErrorKind::Notice};  // count
inline constexpr ErrorCode kOptionAdd{"import.option-add", ErrorKind::Notice};
inline constexpr ErrorCode kOptionSubtract{"import.option-subtract", ErrorKind::Notice};
inline constexpr ErrorCode kOptionAddRaw{"import.option-add-raw", ErrorKind::Notice};
inline constexpr ErrorCode kOptionSubtractRaw{"import.option-subtract-raw", ErrorKind::Notice};
inline constexpr ErrorCode kAskLimits{"import.ask-limits", ErrorKind::Notice};
inline constexpr ErrorCode kOptionScaledLimits{"import.option-scaled-limits", ErrorKind::Notice};
inline constexpr ErrorCode kOptionBothLimits{"import.option-both-limits", ErrorKind::Notice};
inline constexpr ErrorCode kOptionRawLimits{"import.option-raw-limits", ErrorKind::Notice};
inline constexpr ErrorCode kAskAccess{"import.ask-access", ErrorKind::Notice};  // value
inline constexpr ErrorCode kOptionReadWrite{"import.option-read-write", ErrorKind::Notice};
inline constexpr ErrorCode kOptionWriteOnly{"import.option-write-only", ErrorKind::Notice};
inline constexpr ErrorCode kAskOrder{"import.ask-order", ErrorKind::Notice};
inline constexpr ErrorCode kAskOrderWord{"import.ask-order-word", ErrorKind::Notice};  // value
inline constexpr ErrorCode kOptionAbcd{"import.option-abcd", ErrorKind::Notice};
inline constexpr ErrorCode kOptionCdab{"import.option-cdab", ErrorKind::Notice};
inline constexpr ErrorCode kOptionBadc{"import.option-badc", ErrorKind::Notice};
inline constexpr ErrorCode kOptionDcba{"import.option-dcba", ErrorKind::Notice};

}  // namespace panelside::errc
