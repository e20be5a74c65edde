#include <frond/error.hpp>

#include "faults.hpp"

namespace cli {

bool succeeds(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const frond::error&) {
        return false;
    }
}

void fail(std::string_view cause, std::string_view remedy) { throw frond::error(cause, remedy); }

}  // namespace cli
