#pragma once

#include <frond/detail/base/compiler.hpp>

#include <type_traits>

// The type of a callable's first parameter.
namespace frond::detail {

template <class Result, class First, class... Rest>
First first_of(Result (*)(First, Rest...));
template <class Result, class Class, class First, class... Rest>
First first_of(Result (Class::*)(First, Rest...));
template <class Result, class Class, class First, class... Rest>
First first_of(Result (Class::*)(First, Rest...) const);
template <class Result, class Class, class First, class... Rest>
First first_of(Result (Class::*)(First, Rest...) &);
template <class Result, class Class, class First, class... Rest>
First first_of(Result (Class::*)(First, Rest...) const&);

template <class Callable, class Otherwise>
constexpr auto find_first_parameter() {
    if constexpr (requires { typename Callable::frond_callable; }) {
        return find_first_parameter<std::decay_t<typename Callable::frond_callable>, Otherwise>();
    } else if constexpr (requires { detail::first_of(&Callable::operator()); }) {
        return std::type_identity<decltype(detail::first_of(&Callable::operator()))>{};
    } else if constexpr (requires(Callable function) { detail::first_of(function); }) {
        return std::type_identity<decltype(detail::first_of(Callable{}))>{};
    } else {
        return std::type_identity<Otherwise>{};
    }
}

/// `Otherwise` stands in if the callable is a template or has overloads. A callable that passes its arguments on to
/// another names that one as `frond_callable`.
template <class Callable, class Otherwise>
using first_parameter =
    std::remove_cvref_t<typename decltype(find_first_parameter<std::decay_t<Callable>, Otherwise>())::type>;

}  // namespace frond::detail
