#pragma once

#include "core/drivers/catalog.h"
#include "core/modbus/client.h"

namespace panelside::listening {

/// The values that an answered request read: of the catalog's points, and of `unlisted` ones, such as
/// "hr:7:f32" and secondaryPoints().
/// An exception is each one's error, and so is errc::kUnclearValue where the exchange alone does not tell it.
Readings valuesRead(const Catalog& catalog, const modbus::Traffic& exchange, const Points& unlisted = {});
/// The values that a request sets out to write, by address where the catalog has no name for any.
Readings valuesWritten(const Catalog& catalog, const modbus::Traffic& exchange);
/// The catalog's points that Catalog::interpret leaves out: those named by address, and flags.
Points secondaryPoints(const Catalog& catalog);
/// For a vendor function, and for addresses that hold four bytes.
std::optional<modbus::ReplyShape> unusualReplyShape(const Catalog& catalog, const modbus::Pdu& request);
/// A raw point for each address, to name what a catalog does not.
Points rawPointsIn(const modbus::Range& range);
/// The exception, if the reply is one.
std::optional<Error> exceptionIn(const modbus::Traffic& exchange);

}  // namespace panelside::listening
