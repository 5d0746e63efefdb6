from . import Shape, Terms

def monomials(
    shape: Shape, primed_diagonal: bool, set_valued: bool, weak: bool, degree: int, variables: int
) -> Terms: ...
