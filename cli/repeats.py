"""An option that takes one value is refused when it is given two. Typer would keep the last in silence."""

from collections import Counter
from copy import copy
from typing import Any

from typer.core import TyperGroup

from ..calc.errors import InputError, Problem
from ..calc.quantities import quoted


class StrictGroup(TyperGroup):
    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        name, command, rest = super().resolve_command(ctx, args)
        if command is not None and not isinstance(command, TyperGroup) and (problems := _repeats(command, ctx, rest)):
            raise InputError(problems)
        return name, command, rest


def _repeats(command: Any, parent: Any, args: list[str]) -> list[Problem]:
    def parsed(parsing: Any) -> Any:
        return parsing.make_parser(command.context_class(parsing, parent, resilient_parsing=True)).parse_args([*args])

    given = Counter(option for option in parsed(command)[2] if option.param_type_name == "option")
    singles = [option for option, count in given.items() if count > 1 and not (option.multiple or option.is_flag)]
    if not singles:
        return []
    collecting = copy(command)
    collecting.params = [copy(option) for option in command.params]
    for option in collecting.params:
        option.multiple = option.multiple or any(option.name == single.name for single in singles)
    values = {option.opts[0]: dict.fromkeys(parsed(collecting)[0][option.name]) for option in singles}
    return [
        Problem(f"{flag} is given more than once, as {' and as '.join(map(quoted, texts))}. Keep one.")
        for flag, texts in values.items()
        if len(texts) > 1
    ]
