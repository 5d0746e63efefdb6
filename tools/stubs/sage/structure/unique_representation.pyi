from typing import Any

class UniqueRepresentation:
    __classcall__: Any
