# Single coefficients by pfaffian_sum.hpp, and the time that its points take.


cdef extern from "products/coefficient/coefficient_bounds.hpp" namespace "primed":
    double coefficient_bits(const vector[int]& la, const vector[int]& mu, const vector[int]& nu)
    double invariant_bits(const vector[int]& la, int n, bint lagrangian)


cdef extern from "products/coefficient/pfaffian_sum.hpp" namespace "primed":
    ctypedef vector[pair[uint64_t, uint64_t]] Residues
    ctypedef vector[pair[vector[int], vector[int]]] SkewShapes

    cdef cppclass Subshapes:
        Subshapes(const vector[int]& outer) except +
        double count()

    int vector_width()
    Residues sum_over_signs(const SkewShapes& factors, int m, const vector[int]& shape, int power, double bits,
                            int threads, Watch& watch) except +
    Residues sum_over_shapes(const SkewShapes& factors, const vector[int]& mu, double bits, int threads,
                             Watch& watch) except +


cdef enum:
    MOST_SIGNS = 62


cdef _within_bound(count, double bits):
    if count < 0 or count.bit_length() > bits + 1:
        raise ArithmeticError("a sum of Pfaffians lies outside its proven bound: this build does not compute exactly")
    return count


cdef _from_residues(list residues, double bits):
    primes, values = zip(*residues)
    return _within_bound(_Remainders(list(primes)).integer(values), bits)


def bits_of_coefficient(tuple la, tuple mu, tuple nu):
    """Return the proven bound that the two sums below are given."""
    _require_triple(la, mu, nu, 10**7)
    return coefficient_bits(_vector(la), _vector(mu), _vector(nu))


def coefficient_over_signs(tuple la, tuple mu, tuple nu, double bits):
    """Return a coefficient that is known to be below 2^bits. The first part of ``mu`` tells the points."""
    cdef Watch watch
    _require_triple(la, mu, nu, MOST_SIGNS)
    residues = sum_over_signs([(nu, la)], mu[0], _complement(mu, mu[0]), 0, bits + 1, resources.thread_count, watch)
    return _from_residues(residues, bits)


def coefficient_over_shapes(tuple la, tuple mu, tuple nu, double bits):
    """Return a coefficient that is known to be below 2^bits. The points are the shapes inside ``mu``."""
    cdef Watch watch
    _require_triple(la, mu, nu, 10**7)
    return _from_residues(sum_over_shapes([(nu, la)], mu, bits + 1, resources.thread_count, watch), bits)


cdef int _require_triple(tuple la, tuple mu, tuple nu, int longest) except -1:
    for shape in (la, mu, nu):
        require_shape(shape)
    if not (mu and mu[0] <= longest and _size(la) + _size(mu) == _size(nu) < 5 * 10**7
            and shape_contains(nu, la) and shape_contains(nu, mu)):
        raise ValueError(f"a kernel was given {la}, {mu} and {nu}, which its method does not take")
    return 0


# The times are in nanoseconds. benchmarks/choices.py checks them.


cdef double _time_of_points(double points, double operations, double bits):
    """Estimate the nanoseconds for so many operations at each point, modulo each prime."""
    cdef double primes = 1 + <int>((bits + 1) / 26.9), time = (points + 32) * primes * operations * 1.2 / vector_width()
    return 9000 + 4000 * primes + min(time, 100000 + time / resources.thread_count)


cdef double _operations(const vector[int]& inner, const vector[int]& outer, int most) noexcept:
    """Estimate the number of operations in one Pfaffian."""
    cdef double rows = outer.size(), short = 0
    cdef size_t r
    for r in range(outer.size()):
        if outer[r] <= most:
            short += 1
    return 20 + rows * (rows + inner.size()) * (2 + (short + 2) / 3) + short * short * most / 8
