"""A drawing as SVG. Attributes alone style it, so that a page and a PDF show the same."""

from markupsafe import Markup

from expert.view.drawings.shapes import FONT_SIZE, Drawing, Line, Role

_FONTS = "Inter, Liberation Sans, DejaVu Sans, Arial, sans-serif"
_INK, _BLUE, _GREY = "#1b2530", "#1d5a8a", "#55626e"
# The fill, the stroke and the stroke's width.
_PAINTS: dict[Role, tuple[str, str, float]] = {
    "belt": ("none", _BLUE, 2),
    "band": ("#e4eef6", _BLUE, 1.3),
    "wheel": ("#fff", _INK, 1),
    "driven": (_INK, _INK, 1),
    "goods": ("#d9b36a", "#8a6a25", 0.6),
    "flight": ("none", _BLUE, 1.5),
    "arrow": ("none", _INK, 1.2),
    "measure": ("none", _GREY, 0.7),
    "axis": ("none", _GREY, 0.6),
}
_SVG = Markup(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:g} {height:g}" role="img"'
    ' aria-label="{description}" font-family="{fonts}" font-size="{size}" fill="{ink}"'
    ' text-anchor="middle" stroke-linejoin="round">{content}</svg>'
)
_PATH = Markup('<path d="M{}{}" fill="{}" stroke="{}" stroke-width="{}"{}/>')
_DASHED = Markup(' stroke-dasharray="5 3"')
_TEXT = Markup('<text x="{:.1f}" y="{:.1f}">{}</text>')


def svg_of(drawing: Drawing) -> str:
    content = [_path(line) for line in drawing.lines]
    content += [
        _TEXT.format(label.at.real, label.at.imag, str(label.text)) for label in drawing.labels
    ]
    svg = _SVG.format(
        width=drawing.width,
        height=round(drawing.height, 1),
        description=str(drawing.description),
        fonts=_FONTS,
        size=FONT_SIZE,
        ink=_INK,
        content=Markup().join(content),
    )
    # As markup, it would escape whatever it is joined to.
    return str(svg)


def _path(line: Line) -> Markup:
    points = " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in line.points)
    dashes = _DASHED if line.role == "axis" else ""
    return _PATH.format(points, "Z" * line.closed, *_PAINTS[line.role], dashes)
