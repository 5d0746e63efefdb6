// The sums of Pfaffians on a processor that claims less than it has. The kernel's own files are included unchanged.
#include <cstring>

static int most_width = 8;

#if defined(__x86_64__)
static const bool has_eight = (__builtin_cpu_init(), __builtin_cpu_supports("avx512f"));
static const bool has_four = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#define __builtin_cpu_supports(name) (std::strcmp(name, "avx512f") ? has_four && most_width >= 4 : has_eight && most_width >= 8)
#endif

#include <cfenv>

#include "products/k_theory/k_pfaffian_sum.hpp"

static std::vector<int> shape(const int* parts) {
    std::vector<int> result;
    while (*parts) result.push_back(*parts++);
    return result;
}

// Return the width that the kernel will now use.
extern "C" int limit_width(int width) {
    most_width = width;
    return primed::vector_width();
}

extern "C" void set_rounding(int mode) {
    const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    std::fesetround(modes[mode]);
}

// Shapes end with 0. Write pairs of a prime and a residue, and return how many. With g = -1 it is P, and else GP or GQ.
extern "C" int residues(const int* la, const int* mu, const int* nu, int g, int over_signs, uint64_t* pairs) {
    using namespace primed;
    Watch watch;
    const std::vector<int> term = shape(mu);
    std::vector<int> lacking;
    for (int part = term[0]; part > 0; --part)
        if (!std::count(term.begin(), term.end(), part)) lacking.push_back(part);
    const SkewShapes factors{{shape(nu), shape(la)}};
    const KTriple triple{shape(la), term, shape(nu), g};
    const auto found = g < 0 && over_signs ? sum_over_signs(factors, term[0], lacking, 0, 60, 2, watch)
                       : g < 0             ? sum_over_shapes(factors, term, 60, 2, watch)
                       : over_signs        ? k_sum_over_signs(triple, lacking, 60, 2, watch)
                                           : k_sum_over_shapes(triple, 60, 2, watch);
    for (const auto& [prime, residue] : found) *pairs++ = prime, *pairs++ = residue;
    return found.size();
}
