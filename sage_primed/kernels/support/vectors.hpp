// Vector instructions that are chosen when the code runs, so that one build serves any processor.
#pragma once

// Marks all that `work` calls. Clang's `flatten` inlines only one level, and what is left runs on the baseline.
#define IN_VECTORS __attribute__((always_inline))

namespace primed {

// with_widest_vectors(work) runs `work`, compiled anew for the widest vectors that this processor has.
#if defined(__x86_64__)
inline int vector_width() {
    if (__builtin_cpu_supports("avx512f")) return 8;
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? 4 : 2;
}

template <class Work>
__attribute__((target("avx512f"), flatten)) void with_eight(Work& work) {
    work();
}

template <class Work>
__attribute__((target("avx2,fma"), flatten)) void with_four(Work& work) {
    work();
}

template <class Work>
void with_widest_vectors(Work work) {
    const int width = vector_width();
    width == 8 ? with_eight(work) : width == 4 ? with_four(work) : work();
}
#else
inline int vector_width() { return 2; }

template <class Work>
void with_widest_vectors(Work work) {
    work();
}
#endif

}  // namespace primed
