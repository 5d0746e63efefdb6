"""A tour: insert a primed word, match ock with d, and multiply Schur Q-functions in several ways."""

import time

from sage_primed import (
    LagrangianGrassmannian,
    PrimedWord,
    SchurQ,
    inverse_insertion,
    queer_crystals,
    shifted_lr_product,
    shifted_lr_tableaux,
    stembridge_tableaux,
)

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.typeset.ascii_art import ascii_art


def confirm(statement, holds):
    if not holds:
        raise SystemExit(f"FAILED: {statement}")
    print(f"Confirmed: {statement}")


w = PrimedWord("41'354'2")
P, Q = w.insertion()
print(f"1. Orthogonal Edelman-Greene insertion of {w}\n")
print(ascii_art("P = ", P, "    Q = ", Q))
confirm("reverse bumping gives the word back", inverse_insertion(P, Q) == w)

print("\n2. The operator ock_i on words is the operator d_i on recording tableaux\n")
for i in range(-1, len(w) - 1):
    print(f"   i = {i:2}   ock_i(w) = {w.ock(i)!s:10}   d_i(Q) = {Q.d(i)}")
confirm("ock_i(w) inserts to (P, d_i(Q))", all(w.ock(i).insertion() == (P, Q.d(i)) for i in range(-1, len(w) - 1)))

ring = SchurQ(QQ)
product = ring[2, 1] * ring[2]
print(f"\n3. Q[2, 1] * Q[2] = {product}, with one tableau for each term\n")
tableaux = shifted_lr_tableaux([2, 1], [2]).list()
print(ascii_art(*tableaux, sep="   "))
confirm("the shapes of the tableaux add up to the product", sum(ring[T.shape()] for T in tableaux) == product)
sage_q = SymmetricFunctions(QQ).hall_littlewood(t=-1).Q()
confirm("Sage's Hall-Littlewood Q at t = -1 agrees", dict(sage_q[2, 1] * sage_q[2]) == dict(product))

shape = (11, 9, 7, 5, 3, 1)
start = time.perf_counter()
square = shifted_lr_product(shape, shape)
milliseconds = 1000 * (time.perf_counter() - start)
largest = max(square, key=square.get)
print(f"\n4. The square of Q{list(shape)}, of degree 72, has {len(square):,} terms and took {milliseconds:.0f} ms.")
print(f"   The largest is {square[largest]:,} * Q{list(largest)}.")

crystal = queer_crystals.Tableaux(3, [2, 1]).tensor(queer_crystals.Tableaux(3, [2]))
print("\n5. The product of step 3 again, from a tensor product of queer crystals and from skew tableaux\n")
tops = [ring[list(top.weight().to_vector().change_ring(ZZ))] for top in crystal.highest_weight_vectors()]
confirm("the highest weights add up to it", sum(tops) == product)
counts = [stembridge_tableaux(nu, [2, 1], [2]).cardinality() for nu in product.support()]
confirm("Stembridge's rule gives it too, with 2 for Q where P has 1", counts == [c / 2 for c in product.coefficients()])

S = LagrangianGrassmannian(3).quantum_cohomology()
print(f"\n6. In the quantum cohomology of LG(3, 6), S[3, 1] * S[3, 1] = {S[3, 1] * S[3, 1]}")
