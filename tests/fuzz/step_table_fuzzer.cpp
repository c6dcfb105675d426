#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/tuning/step_table.h"
#include "tests/fuzz/fuzz.h"

void panelside::fuzz::run(ByteView input) {
    // The file store has decoded the text by now.
    if (!isValidUtf8(textOf(input))) {
        return;
    }
    const auto table = tuning::StepTable::ofText(textOf(input));
    if (!table) {
        return;
    }
    const std::size_t count = table->headers().size();
    for (const std::string& header : table->headers()) {
        require(table->column(header).value_or(0) < count, "a header names a column of the table");
    }
    const std::size_t any = input.size();
    for (const tuning::StepColumns& columns :
         {table->likelyColumns(), tuning::StepColumns{any % count, (any + 1) % count, (any + 2) % count}}) {
        const auto steps = table->read(columns);
        if (!steps) {
            continue;
        }
        for (const tuning::Signal* signal : {&steps->data.input, &steps->data.output}) {
            for (const tuning::TimedValue& sample : *signal) {
                require(std::isfinite(sample.time) && std::isfinite(sample.value), "samples are finite");
            }
            require(std::ranges::is_sorted(*signal, {}, &tuning::TimedValue::time),
                    "time never runs backwards");
        }
    }
}
