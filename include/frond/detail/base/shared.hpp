#pragma once

#include <frond/detail/base/compiler.hpp>

#include <atomic>
#include <cstddef>
#include <utility>

namespace frond::detail {

/// As much of `std::shared_ptr<const T>` as the core needs. It is never null, so moving it is copying it.
template <class T>
class shared {
public:
    template <class Argument>
    shared(std::in_place_t /*tag*/, Argument&& argument) : held_(new counted{T(std::forward<Argument>(argument))}) {}
    shared(const shared& other) noexcept : held_(other.held_) { ++held_->owners; }
    shared& operator=(shared other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }
    ~shared() { release(held_); }

    const T* operator->() const { return &held_->value; }

private:
    struct counted {
        T value;
        std::atomic<std::size_t> owners = 1;
    };

    /// Inlined, it makes g++ warn of a use after free, as that does not follow the count.
    [[FROND_DETAIL_NOINLINE]] static void release(counted* held) {
        if (--held->owners == 0) delete held;
    }

    counted* held_;
};

}  // namespace frond::detail
