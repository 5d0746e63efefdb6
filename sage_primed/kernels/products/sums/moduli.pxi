# The Chinese remainder theorem, for the kernels that compute with residues.


cdef list _moduli(double bits, int batch):
    """Odd numbers below 2^56 without a common factor, in whole batches, whose product has more bits than this."""
    moduli, whole, odd = [], 1, (<object>1 << 56) - 1
    while math.log2(whole) <= bits + 0.01 or len(moduli) % batch:
        if gcd(whole, odd) == 1:
            moduli.append(odd)
            whole *= odd
        odd -= 2
    return moduli


@cython.final
cdef class _Remainders:
    """Finds the integer nearest to 0 that has given residues."""
    cdef object whole, half
    cdef list units

    def __init__(self, list moduli):
        self.whole = prod(moduli)
        self.half = self.whole // 2
        self.units = [self.whole // odd * modular_power(self.whole // odd, -1, odd) for odd in moduli]

    cdef integer(self, residues):
        total = self.half
        for residue, unit in zip(residues, self.units):
            total += residue * unit
        return total % self.whole - self.half
