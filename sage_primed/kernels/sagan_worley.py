"""The place from which users' rules import this kernel."""

from .insertion import SaganWorley

__all__ = ["SaganWorley"]
