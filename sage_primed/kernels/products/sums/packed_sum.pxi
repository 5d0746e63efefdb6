# The Python side of packed_sum.hpp.


cdef extern from "products/sums/packed_sum.hpp" namespace "primed":
    const int DIGIT_BITS

    cdef cppclass FlatTerms:
        int rows, digits, shift, slope
        size_t size()
        void push_shape(const vector[int]& shape) except +
        void push_digit(uint64_t high, uint64_t low) except +
        void bounds(vector[int]& least, vector[int]& most) except +
        long find(vector[int] wanted) except +
        object key(size_t i) except +
        object coefficient(size_t i) except +
        object as_dict(Watch& watch) except +


@cython.final
cdef class PackedSum:
    """A homogeneous sum of P- or Q-functions with no zero term. It has a length, and yields and looks up its shapes."""
    cdef FlatTerms terms
    cdef int searches
    cdef dict table

    cdef int push(self, const vector[int]& shape, value) except -1:
        """Add a term, whose value its digits can hold."""
        cdef int overflow, k
        cdef long long small
        self.terms.push_shape(shape)
        for k in range(self.terms.digits):
            digit = value
            if k + 1 < self.terms.digits:
                value >>= DIGIT_BITS
                digit -= value << DIGIT_BITS
            small = PyLong_AsLongLongAndOverflow(digit, &overflow)
            if overflow:
                self.terms.push_digit((digit >> 64) & 0xffffffffffffffff, digit & 0xffffffffffffffff)
            else:
                self.terms.push_digit(<uint64_t>-1 if small < 0 else 0, <uint64_t>small)
        return 0

    def __len__(self):
        return self.terms.size()

    def __iter__(self):
        cdef size_t i
        for i in range(self.terms.size()):
            yield self.terms.key(i)

    def get(self, tuple shape, default=None):
        """Return a coefficient. The first few are searched for, and after that a dict is made."""
        if self.table is None:
            self.searches += 1
        has_searched_often = self.searches > 32
        if has_searched_often or self.table is not None:
            return as_dict(self).get(shape, default)
        cdef long i = self.terms.find(shape)
        return default if i < 0 else self.terms.coefficient(i)


def as_dict(terms):
    """Return a sum, packed or not, as a dict that the caller must not change."""
    cdef Watch watch
    if type(terms) is not PackedSum:
        return terms
    cdef PackedSum packed = terms
    if packed.table is None and packed.terms.size() < 500:  # too few tuples to set off a collection
        packed.table = packed.terms.as_dict(watch)
    elif packed.table is None:
        with collector_paused():
            packed.table = packed.terms.as_dict(watch)
    return packed.table


cdef PackedSum _packed(terms, bint q_basis):
    """Pack a sum so that its values are a multiple of its P-expansion."""
    if type(terms) is PackedSum:
        return terms
    cdef PackedSum packed = PackedSum()
    cdef Watch watch
    cdef tuple shape
    _degree(terms)
    packed.terms.rows = max(map(len, terms))
    if q_basis:
        packed.terms.shift, packed.terms.slope = min(map(len, terms)), -1
    cdef long long bits = max(map(abs, terms.values())).bit_length()
    if q_basis:
        bits += packed.terms.rows - packed.terms.shift
    watch.charge(len(terms) * (32 + 8.0 * packed.terms.rows + bits / 2.0))
    fits_one_digit = bits < 126
    packed.terms.digits = 1 if fits_one_digit else 1 + bits // DIGIT_BITS
    for shape, c in terms.items():
        watch.tick(32 * packed.terms.digits)
        require_shape(shape)
        packed.push(_vector(shape), c << (len(shape) - packed.terms.shift) if q_basis else c)
    return packed
