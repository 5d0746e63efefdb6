from . import Codes
from .bumping import Bumping

class SaganWorley(Bumping):
    def __init__(self, orthogonal: bool) -> None: ...

def diagonal_trades(codes: Codes) -> dict[int, int]: ...
