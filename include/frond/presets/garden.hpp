#pragma once

#include <frond/lsystem/lsystem.hpp>

// Plants with leaves, flowers and fruit, which show shapes.
namespace frond::presets {

/// A tree in full leaf. Each limb forks in two, and the thinnest bear sprays of leaves.
using linden = lsystem<R"(
    heading: 90; depth: 18; thickness: 1; view: 0 8; tropism: 0 1 0; bend: 0.05
    color: #4a3526 #2f6b1f #3f8126 #55962d #72ab38 #93bf48
    shape: L leaf
    axiom: !(0.85) F(1.2) !(0.8) F(1) A(0.75, 2.1)
    A(w, l) : w > 0.025 -> !(w) F(l/2) &(rand(-7, 7)) !(0.92*w) F(l/2) /(rand(110, 160)) [&(rand(42, 62)) A(0.62*w, 0.8*l)] ^(rand(8, 18)) A(0.78*w, 0.85*l)
    A(w, l) -> !(w) F(0.3) S /(137) F(0.25) S /(137) F(0.25) S /(137) S
    final: S -> ['(rand(1, 6)) &(rand(30, 80)) $ /(rand(-40, 40)) L(rand(0.5, 0.75))]
)">;

/// A tree with fruit, which hangs where the twigs end.
using apple_tree = lsystem<R"(
    heading: 90; depth: 16; thickness: 1; view: 0 6; tropism: 0 -1 0; bend: 0.035
    color: #54402f #356b22 #4c8529 #6aa035 #c8281e #dd5a22
    shape: L leaf, K sphere
    axiom: !(0.8) F(1.4) !(0.72) F(1.2) [&(48) A(0.42, 1.7)] /(120) [&(42) A(0.42, 1.7)] /(120) [&(45) A(0.42, 1.7)] A(0.42, 1.7)
    A(w, l) : w > 0.045 -> !(w) F(l/2) &(rand(-10, 10)) !(0.92*w) F(l/2) /(rand(100, 170)) [&(rand(35, 55)) A(0.62*w, 0.8*l)] ^(rand(12, 24)) A(0.77*w, 0.84*l)
    A(w, l) -> !(w) F(0.3) S /(137) F(0.25) S /(137) S /(137) F(0.2) S /(137) S P
    final: S -> ['(rand(1, 4)) &(rand(30, 80)) $ /(rand(-40, 40)) L(rand(0.45, 0.65))]
    final: P -> '(rand(4, 6)) f(0.25) K(rand(0.42, 0.56)) : 0.22
    final: P -> : 0.78
)">;

/// After the lilac of The Algorithmic Beauty of Plants: pairs of branches at right angles, which shorten towards the
/// tip and end in florets of four petals.
using lilac = lsystem<R"(
    heading: 90; depth: 18; thickness: 0.2; view: 20 15
    color: #5b7334 #3f8233 #8d5bb5 #a878cc #c39be0 #f3e3a0
    shape: L leaf, P leaf, E disc
    axiom: F(1.5) V(5) /(180) V(5) /(70) F(1.5) V(4.2) /(180) V(4.2) F(3) A(13)
    A(n) : n > 0 -> !(0.06 + n/100) [&(60) B(n/2.4)] /(180) [&(60) B(n/2.4)] /(rand(65, 85)) F(0.5 + n/40) A(n - 1)
    A(n) -> K
    B(n) : n > 0.5 -> !(0.06) F(rand(0.5, 0.8)) [+(55) K] [-(55) K] /(rand(70, 110)) B(n - 1)
    B(n) -> K
    final: V(s) -> [!(0.09) &(50) F(1.2) &(rand(5, 25)) /(rand(50, 70)) '(1) L(s)]
    final: K -> '(2) !(0.08) F(rand(0.5, 0.9)) [f(0.04) &(90) '(5) E(0.15)] '(rand(2, 5)) /(rand(0, 90)) [&(75) P(0.55)] /(90) [&(75) P(0.55)] /(90) [&(75) P(0.55)] /(90) [&(75) P(0.55)]
)">;

/// A bush that is clipped to two balls. A ball at the height h has the radius r, and n limbs. Each bud asks where it
/// is, and turns to leaves once it is outside.
using topiary = lsystem<R"(
    heading: 90; depth: 12; thickness: 1; view: 0 8
    color: #54402f #1f4d1c #2b6322 #3c7a2a #559334 #74ad42
    shape: L leaf; query: P position
    axiom: !(0.7) F(9) B(9, 5, 20) !(0.45) F(9) B(18, 3.2, 9)
    decompose: B(h, r, n) -> S(h, r, n, n - 0.5)
    decompose: S(h, r, n, i) : i > 0 -> [/(137.5*i) &(acos(2*i/n - 1)) P(0, 0, 0, h, r, 0.2)] S(h, r, n, i - 1)
    P(x, y, z, h, r, w) : x^2 + (y - h)^2 + z^2 > (r - 0.4)^2 -> T
    P(x, y, z, h, r, w) -> !(w) F(r * w * rand(1.2, 1.6)) /(rand(60, 120)) [&(rand(20, 40)) P(0, 0, 0, h, r, 0.78*w)] ^(rand(15, 35)) P(0, 0, 0, h, r, 0.8*w)
    final: T -> ['(rand(1, 6)) &(rand(50, 90)) L(0.55)] /(120) ['(rand(1, 6)) &(rand(50, 90)) L(0.55)] /(120) ['(rand(1, 6)) &(rand(50, 90)) L(0.55)]
)">;

}  // namespace frond::presets
