"""Every file that the browser can ask for, read once. A request chooses among them and never names a path."""

import hashlib
import json
from base64 import b64encode
from pathlib import Path

from starlette.responses import Response

from ..outputs.report.fragments import CURSOR_SCRIPT, STYLE
from ..outputs.viewer import embedding

_STATIC = Path(__file__).parent / "static"
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", "": "text/html"}
_NO_WEBGL = "<p>The model needs WebGL 2, which is off in this browser. Everything else works.</p>"
_ON_CARD = '<div id="leads" slot="card" hidden><button>Dimensions</button> <button>Drawing</button></div>'
_IMPORT_MAP = json.dumps({"imports": {"three": "/three.js", "viewer/": "/viewer/"}})
_IMPORT_MAP_HASH = b64encode(hashlib.sha256(_IMPORT_MAP.encode()).digest()).decode()
_POLICY = (
    f"default-src 'self'; script-src 'self' 'sha256-{_IMPORT_MAP_HASH}'; style-src 'self' 'unsafe-inline';"
    " img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff", "Cache-Control": "no-cache"}


def page_files() -> dict[str, Response]:
    """By address."""
    paths = {f"/{path.name}": path for path in _STATIC.iterdir() if path.is_file()}
    paths |= {f"/viewer/{path.name}": path for path in embedding.STATIC.glob("*.js")}
    paths["/three.js"] = embedding.library_file()
    texts = {address: path.read_text(encoding="utf-8") for address, path in paths.items()}
    page = texts.pop("/index.html").replace("{{ import_map }}", _IMPORT_MAP)
    texts |= {
        "/": page.replace("{{ viewer }}", embedding.viewer_element(_NO_WEBGL + _ON_CARD)),
        "/plots.css": STYLE,
        "/cursor.js": CURSOR_SCRIPT,
    }
    return {
        address: Response(text, headers=_HEADERS, media_type=_TYPES.get(Path(address).suffix))
        for address, text in texts.items()
    }
