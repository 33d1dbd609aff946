"""The tables that a notebook shows for a design or an engine."""

from collections.abc import Iterable, Sequence
from html import escape


def html_table(caption: str, rows: Iterable[Sequence[str]]) -> str:
    """Nothing if there are no rows."""
    left = 'style="text-align: left"'
    body = "".join(f"<tr>{''.join(f'<td {left}>{escape(cell)}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table><caption {left}><b>{escape(caption)}</b></caption>{body}</table>" if body else ""
