// The library under the macros of <windows.h>, Qt, X11 and termios. The standard headers come first, as they would
// undefine some.

#ifdef _WIN32
#include <windows.h>
#else
#include "standard.hpp"
// And then:
#include <termios.h>
#if __has_include(<X11/Xlib.h>)
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#endif

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) < (b) ? (b) : (a))
#define near
#define far
#define small char
#define interface struct
#define hyper long long
#define pascal
#define IN
#define OUT
#endif

#define emit
#define signals public
#define slots
#define foreach(variable, container) for (variable : container)  // NOLINT(bugprone-macro-parentheses): as in Qt.
#define forever for (;;)

#include "headers.hpp"

bool draws_under_macros() { return frond::count(frond::presets::koch{.depth = 5}) == 1024; }
