"""A pair of bars for each comparison with a peer. Each pair has its own scale."""

from html import escape

from .report import UNITS, number

WIDTH, LEFT, LONGEST, PAIR, BAR = 780, 250, 230, 42, 14
OURS, THEIRS = "#1f5fa8", "#a9afb7"


def svg(lines):
    lines = [line for line in lines if line.target.other_figure[0] != "broadsheet"]
    height = len(lines) * PAIR + 16
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}"'
        f' height="{height}" font-family="sans-serif" font-size="12" role="img">',
        "<title>Broadsheet beside its peers</title>",
        f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
        *(shape for index, line in enumerate(lines) for shape in pair(line, 12 + index * PAIR)),
        "</svg>\n",
    ])


def pair(line, top):
    target = line.target
    ours, theirs = (figure["median"][target.reading] for figure in (line.ours, line.theirs))
    better = "more" if target.bound == "at least" else "less"
    yield label(LEFT - 10, top, target.work, ' text-anchor="end"')
    yield label(LEFT - 10, top + BAR + 2, f"{better} is better", ' text-anchor="end" fill="#666"')
    for y, name, value, colour in [(top, "Broadsheet", ours, OURS),
                                   (top + BAR + 2, target.other, theirs, THEIRS)]:
        length = max(1, round(LONGEST * value / max(ours, theirs)))
        yield f'<rect x="{LEFT}" y="{y}" width="{length}" height="{BAR}" fill="{colour}"/>'
        yield label(LEFT + length + 6, y, f"{name} {number(value)}{UNITS[target.reading]}")


def label(x, top, text, attributes=""):
    return f'<text x="{x}" y="{top + BAR - 3}"{attributes}>{escape(text)}</text>'
