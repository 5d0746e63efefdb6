"""Morphisms of queer crystals. Sage's take their indices from the Cartan type, which has no 0."""

from collections.abc import Callable, Mapping, Sequence

from sage.categories.crystals import CrystalHomset, CrystalMorphismByGenerators
from sage.structure.element import Element
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method
from .._refusal import Unavailable
from ..reading.values import brief, read_items
from .category import QueerCrystals

#: Where some generators go: a dict, a list in their order, or a function.
Images = Mapping[Element, Element | None] | Sequence[Element | None] | Callable[[Element], Element | None]


class QueerMorphism(CrystalMorphismByGenerators):
    r"""
    A map that commutes with all operators. It takes a component onto one of the same highest weight, or to ``None``.

    EXAMPLES::

        sage: W, B = queer_crystals.Words(2, 3), queer_crystals.Tableaux(2, [2, 1])
        sage: phi = B.crystal_morphism([W("121")]); phi(B("1 2' / 2"))
        221
    """

    def __init__(self, parent: "QueerHomset", images: dict[Element, Element | None]) -> None:
        self._images = images
        super().__init__(parent, images, check=False)

    def __reduce__(self) -> Reduction:
        return by_method(self.domain(), "crystal_morphism", self._images, self.codomain())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, QueerMorphism) and (self.codomain(), self._images) == (other.codomain(), other._images)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(frozenset(self._images.items()))

    def _call_(self, x: Element) -> Element | None:
        top, path = x.to_highest_weight()
        if top not in self._images:
            raise ValueError(f"no image was given for the component of {brief(x)}")
        image = self._images[top]
        return None if image is None else image.f_string(path[::-1])

    def image(self) -> Parent:
        r"""
        Return the subcrystal of the images.

        EXAMPLES::

            sage: B = queer_crystals.Tableaux(2, [2, 1]); B.hom(B.module_generators).image().cardinality()
            8
        """
        return self.codomain().subcrystal(generators=[y for y in dict.fromkeys(self.im_gens()) if y is not None])


class QueerHomset(CrystalHomset):
    def _an_element_(self) -> QueerMorphism:
        return self(lambda _: None)

    def __call__(
        self,
        on_gens: Images,
        cartan_type: object = None,
        index_set: object = None,
        generators: Sequence[Element] | None = None,
        *others: object,
        **options: object,
    ) -> QueerMorphism:
        source, target = self.domain(), self.codomain()
        if any(x is not None for x in (cartan_type, index_set, *others[:3])) or set(options) - {"check"}:
            raise Unavailable("a morphism of queer crystals keeps all indices, so it takes only its images")
        for crystal in (source, target):
            if crystal not in QueerCrystals() or not crystal._has_all_indices():
                raise TypeError(f"{brief(crystal)} is no whole queer crystal of ours")
        if source.index_set() != target.index_set():
            raise ValueError(f"the crystals have different indices: {source.index_set()} and {target.index_set()}")
        if isinstance(on_gens, Mapping):
            pairs = list(on_gens.items())
        else:
            keys = source.highest_weight_vectors() if generators is None else read_items(generators, "the generators")
            values = list(map(on_gens, keys)) if callable(on_gens) else read_items(on_gens, "the images")
            if len(keys) != len(values):
                raise ValueError(f"there are {len(keys)} generators, but {len(values)} images")
            pairs = list(zip(keys, values))
        images: dict[Element, Element | None] = {}
        for x, y in pairs:
            top, path = source(x).to_highest_weight()
            image = None if y is None else target(y).e_string(path)
            fits = y is None or (image is not None and image.is_highest_weight() and image.weight() == top.weight())
            if not fits or images.setdefault(top, image) != image:
                raise ValueError(f"no morphism takes {brief(x)} to {brief(y)}: their places in the graphs differ")
        return self.element_class(self, images)


QueerHomset.Element = QueerMorphism
