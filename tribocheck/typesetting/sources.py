"""HTML that remembers what it was set from, so that another format can set the same thing without reading the HTML."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec

from markupsafe import Markup

P = ParamSpec("P")


class Sourced(Markup):
    """Whatever is made from it, by joining or slicing, has no source."""

    source: tuple[object, ...] = ()


def sourced(html: Markup, *source: object) -> Markup:
    result = Sourced(html)
    result.source = source
    return result


def keeps_source(setting: Callable[P, Markup]) -> Callable[P, Markup]:
    """The positional arguments become the source."""

    @wraps(setting)
    def keeping(*args: P.args, **options: P.kwargs) -> Markup:
        return sourced(setting(*args, **options), *args)

    return keeping
