"""What a design works out only once."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar, cast

from .evaluation import Evaluation

Method = TypeVar("Method", bound=Callable[..., Any])


def remembered(method: Method) -> Method:
    """For a function of a group or a design, with positional arguments and a result that nobody changes.

    Unlike `cache`, it tells each later reader which parameters the result rests on.
    """

    @wraps(method)
    def once(owner: Any, *arguments: Hashable) -> Any:
        design = owner if isinstance(owner, Evaluation) else owner.d
        return design.recalled(method, owner, *arguments)

    return cast(Method, once)
