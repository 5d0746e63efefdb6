"""The ring SchurQ, beside Sage's Hall-Littlewood functions and beside its own kernel."""

from sage_primed import SchurQ, shifted_lr_product

from sage.combinat.partition import Partition, Partitions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ

from timing import cold, duration, in_child, number, table

Q, Sym = SchurQ(QQ), SymmetricFunctions(QQ)


def against_sage():
    HL, s = Sym.hall_littlewood(t=-1).Q(), Sym.s()
    rows = []
    for title, compute in [
        ("Q[4,2,1]*Q[3,2]", lambda B: B[4, 2, 1] * B[3, 2]),
        ("s(Q[6,4,2])", lambda B: s(B[6, 4, 2])),
    ]:
        theirs, count, _ = in_child(compute, HL)
        ours, result = cold(compute, Q)
        assert len(result) == count
        rows.append([title, duration(ours), duration(theirs), number(theirs / ours)])
    rows.append(["s(Q[8,6,4,2])", duration(cold(s, Q[8, 6, 4, 2])[0]), "-", "-"])
    rows.append(["Q[1]^60", duration(cold(pow, Q[1], 60)[0]), "-", "-"])
    table("Beside Hall-Littlewood Q at t = -1", ["Computation", "Ours", "Sage", "Times faster"], rows)


def kernel_alone(left, right):
    for la in left:
        for mu in right:
            shifted_lr_product(la, mu)


def build_terms(terms):
    return Q._from_dict({Partition(shape): QQ(c) for shape, c in terms})


def overhead():
    def of_size(n):
        return [tuple(shape) for shape in Partitions(n, max_slope=-1)]

    rows = []
    for title, left, right in [
        ("Q[4,2,1]*Q[3,2]", [(4, 2, 1)], [(3, 2)]),
        ("Q[11,9,7,5,3,1]^2", [(11, 9, 7, 5, 3, 1)], [(11, 9, 7, 5, 3, 1)]),
        ("all of degree 15 * all of 14", of_size(15), of_size(14)),
        ("all of degree 24 * all of 20", of_size(24), of_size(20)),
    ]:
        f, g = (Q({shape: QQ(i + 1) / 3 for i, shape in enumerate(shapes)}) for shapes in (left, right))
        ring, result = cold(Q.product, f, g)
        kernel, _ = cold(kernel_alone, left, right)
        terms, _ = cold(build_terms, [(list(shape), c) for shape, c in result])
        rows.append([title, len(result), *map(duration, (ring, kernel, terms)), number(ring / (kernel + terms))])
    header = ["Product", "Terms", "Ring", "Kernel", "Building terms", "Ring/(kernel + building)"]
    table("What the ring adds to the kernel", header, rows)


against_sage()
overhead()
