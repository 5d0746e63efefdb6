from .bumping import Bumping

class Mixed(Bumping):
    def __init__(self, orthogonal: bool) -> None: ...
