#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <utility>
#include <vector>

namespace panelside {

/// Decides the command line's exit status and how the window presents an error.
enum class ErrorKind {
    Link,    ///< No usable reply: the port, the line, a time-out.
    Device,  ///< The device answered, but refused or gave something else than was asked.
    Input,   ///< A bad value, name, option or file.
    Safety,  ///< Refused by one of our own rules.
    Notice,  ///< A warning that stops nothing.
};

/// Each folder declares its codes in its errors.h. An id never changes, since logs store it.
struct ErrorCode {
    std::string_view id;
    ErrorKind kind;
};

struct Fact {
    Fact(std::string factName, std::string_view text) : name(std::move(factName)), value(text) {}
    template <std::integral Number>
    Fact(std::string factName, Number number) : name(std::move(factName)), value(std::to_string(number)) {}
    bool operator==(const Fact&) const = default;

    std::string name;
    std::string value;
};

/// A code and the facts that a sentence about it needs. The sentences live in ui/text.
struct Error {
    Error(ErrorCode code, std::vector<Fact> errorFacts = {})
        : id(code.id), kind(code.kind), facts(std::move(errorFacts)) {}

    bool is(ErrorCode code) const { return id == code.id; }
    /// Empty when there is no such fact.
    std::string fact(std::string_view name) const;
    Error because(Error reason) const;

    std::string id;
    ErrorKind kind;
    std::vector<Fact> facts;
    std::shared_ptr<const Error> cause;
};

template <typename T>
using Result = tl::expected<T, Error>;
using Status = Result<void>;

inline tl::unexpected<Error> fail(Error error) {
    return tl::unexpected<Error>(std::move(error));
}

inline tl::unexpected<Error> fail(ErrorCode code, std::vector<Fact> facts) {
    return fail(Error(code, std::move(facts)));
}

}  // namespace panelside
