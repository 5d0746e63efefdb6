from sage_primed import *


def square(shape):
    """
    EXAMPLES::

        sage: square([2, 1])
        4*Q[4, 2]
    """
    return SchurQ(ZZ)[shape]^2


print(square([3, 1]))
