/* A Ruby that GCC 14 built includes C23's <stdckdint.h>, which clang has only from version 18 on. This one is
 * searched last, so it serves only where the compiler has none, and only to generate the bindings. */
#pragma once

#define ckd_add(result, a, b) __builtin_add_overflow(a, b, result)
#define ckd_sub(result, a, b) __builtin_sub_overflow(a, b, result)
#define ckd_mul(result, a, b) __builtin_mul_overflow(a, b, result)
