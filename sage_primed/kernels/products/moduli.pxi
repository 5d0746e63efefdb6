# The Chinese remainder theorem, for the kernels that compute with residues.hpp.


cdef list _moduli(double bits, int batch, int width):
    """Odd numbers of a width without a common factor, in whole batches, whose product has more bits than this."""
    if not 8 <= width <= 56:
        raise ValueError(f"a kernel cannot use moduli of {width} bits")
    moduli, whole, odd = [], 1, (<object>1 << width) - 1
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
