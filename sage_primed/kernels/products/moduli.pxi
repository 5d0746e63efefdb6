# The Chinese remainder theorem, for the kernels that compute with residues.hpp.


cdef list _moduli(double bits, int batch):
    """Odd numbers below 2^56 without a common factor, in whole batches, whose product has more bits than this."""
    moduli, whole, odd = [], 1, (1 << 56) - 1
    while whole.bit_length() - 1 <= bits + 0.01 or len(moduli) % batch:
        if gcd(whole, odd) == 1:
            moduli.append(odd)
            whole *= odd
        odd -= 2
    return moduli


cdef list _units(list moduli):
    """For each modulus, the number that is 1 there and 0 for the others."""
    whole = prod(moduli)
    return [whole // odd * modular_power(whole // odd, -1, odd) for odd in moduli]
