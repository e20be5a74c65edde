#pragma once

#include <frond/detail/base/compiler.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <type_traits>

namespace frond::detail {

/// `std::exchange`, whose traits would be compiled again for each type.
template <class T>
constexpr T exchanged(T& target, std::type_identity_t<T> next) {
    const T before = target;
    target = next;
    return before;
}

/// A stretch of a table.
struct stretch {
    std::uint32_t first = 0;
    std::uint32_t size = 0;
};

/// Elements that something else owns. As kinds of `std::span`, these would add a tenth to the time to compile a small
/// program.
template <class T>
struct borrowed {
    const T* first = nullptr;
    std::size_t count = 0;

    [[nodiscard]] constexpr const T* data() const { return first; }
    [[nodiscard]] constexpr std::size_t size() const { return count; }
    [[nodiscard]] constexpr bool empty() const { return count == 0; }
    [[nodiscard]] constexpr const T* begin() const { return first; }
    [[nodiscard]] constexpr const T* end() const { return first + count; }
    constexpr const T& operator[](std::size_t index) const { return first[index]; }
    constexpr borrowed operator[](stretch some) const { return {first + some.first, some.size}; }
};

/// Moves the elements of a list to a larger block, and returns the first. Every kind of list shares this.
[[FROND_DETAIL_NOINLINE]] inline void* move_list(const void* data, std::size_t size, std::size_t least,
                                                 std::size_t each, std::size_t alignment, std::size_t& capacity,
                                                 void*& memory) {
    // Allocators keep blocks of up to a kilobyte ready to hand.
    const std::size_t usual = capacity > 0 ? 2 * capacity : 960 / each;
    const std::size_t wanted = least > usual ? least : usual;
    // Aligned by hand, as the aligned operator new is several times slower.
    char* const block = static_cast<char*>(::operator new(wanted * each + alignment - 1));
    char* const first = block + ((0 - reinterpret_cast<std::uintptr_t>(block)) & (alignment - 1));
    if (size > 0) std::memcpy(first, data, size * each);
    ::operator delete(exchanged(memory, block));
    capacity = wanted;
    return first;
}

/// A growing array of plain data, with the names of `std::vector`.
///
/// The core needs some thirty of these. As vectors they took 40% of the time to compile a small program, and their
/// growth from a single element was most of the time to draw a small fractal.
template <class T, std::size_t Alignment = alignof(T)>
class list {
    static_assert(__is_trivially_copyable(T));

public:
    list() = default;
    constexpr explicit list(std::size_t size) { resize(size); }
    constexpr list(const list& other) { append(other.data_, other.size_); }
    constexpr list(list&& other) noexcept { swap(other); }
    constexpr list& operator=(list other) noexcept {
        swap(other);
        return *this;
    }
    constexpr ~list() {
        if (std::is_constant_evaluated()) {
            delete[] data_;
        } else if (memory_ != nullptr) {
            ::operator delete(memory_);
        }
    }

    [[nodiscard]] constexpr std::size_t size() const { return size_; }
    [[nodiscard]] constexpr bool empty() const { return size_ == 0; }
    [[nodiscard]] constexpr T* data() { return data_; }
    [[nodiscard]] constexpr const T* data() const { return data_; }
    [[nodiscard]] constexpr T* begin() { return data_; }
    [[nodiscard]] constexpr const T* begin() const { return data_; }
    [[nodiscard]] constexpr T* end() { return data_ + size_; }
    [[nodiscard]] constexpr const T* end() const { return data_ + size_; }
    [[nodiscard]] constexpr T& operator[](std::size_t index) { return data_[index]; }
    [[nodiscard]] constexpr const T& operator[](std::size_t index) const { return data_[index]; }
    [[nodiscard]] constexpr T& back() { return data_[size_ - 1]; }
    [[nodiscard]] constexpr const T& back() const { return data_[size_ - 1]; }

    /// The elements from `first` on.
    [[nodiscard]] constexpr borrowed<T> from(std::size_t first) const { return {data_ + first, size_ - first}; }
    [[nodiscard]] constexpr borrowed<T> operator[](stretch some) const { return {data_ + some.first, some.size}; }

    /// A list that borrows these elements until it grows. They must not be changed or removed through it.
    [[nodiscard]] list lent() const {
        list view;
        view.data_ = data_;
        view.size_ = view.capacity_ = size_;
        return view;
    }

    /// `next` must not be an element of this list.
    constexpr void push_back(const T& next) { extend() = next; }

    /// A new last element, to be assigned to. Written straight into, it is not put together on the stack first.
    constexpr T& extend() {
        if (size_ == capacity_) grow(size_ + 1);
        return data_[size_++];
    }

    constexpr void append(const T* first, std::size_t count) {
        reserve(size_ + count);
        for (std::size_t i = 0; i < count; ++i) data_[size_ + i] = first[i];
        size_ += count;
    }

    constexpr void pop_back() { --size_; }
    constexpr void clear() { size_ = 0; }

    constexpr void resize(std::size_t size) {
        if (size > size_) add_blanks(size);
        size_ = size;
    }

    constexpr void reserve(std::size_t capacity) {
        if (capacity > capacity_) grow(capacity);
    }

    constexpr void swap(list& other) noexcept {
        T* const data = data_;
        data_ = other.data_;
        other.data_ = data;
        memory_ = exchanged(other.memory_, memory_);
        size_ = exchanged(other.size_, size_);
        capacity_ = exchanged(other.capacity_, capacity_);
    }

private:
    [[FROND_DETAIL_NOINLINE]] constexpr void add_blanks(std::size_t size) {
        reserve(size);
        for (std::size_t i = size_; i < size; ++i) data_[i] = T{};
    }

    [[FROND_DETAIL_NOINLINE]] constexpr void grow(std::size_t least) {
        if (std::is_constant_evaluated()) return grow_while_compiling(least);
        data_ = static_cast<T*>(move_list(data_, size_, least, sizeof(T), Alignment, capacity_, memory_));
    }

    constexpr void grow_while_compiling(std::size_t least) {
        capacity_ = least > 2 * capacity_ ? least : 2 * capacity_;
        T* const data = new T[capacity_];
        for (std::size_t i = 0; i < size_; ++i) data[i] = data_[i];
        delete[] data_;
        data_ = data;
    }

    T* data_ = nullptr;
    void* memory_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

}  // namespace frond::detail
