"""HTML, SVG and MathML elements whose text and attributes are escaped."""

from markupsafe import Markup, escape


def element(name: str, *children: object, **attributes: object) -> Markup:
    """An underscore in an attribute's name is a hyphen, or nothing at its end. Attributes that are None are left out.

    >>> print(element("text", "<b>", class_="tick", data_x=1.234))
    <text class="tick" data-x="1.23">&lt;b&gt;</text>
    """
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(round(value, 2) if isinstance(value, float) else value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{''.join(map(escape, children))}</{name}>")


def with_code(text: str) -> Markup:
    """
    >>> print(with_code("Run `a <b>` now"))
    Run <code>a &lt;b&gt;</code> now
    """
    return Markup().join(element("code", part) if index % 2 else part for index, part in enumerate(text.split("`")))
