"""The headline figures as an SVG bar chart."""

from html import escape

from case import Case
from cases import CASES
from results import Results

SHOWN = ["activerecord", "plpgsql", "update", "one-lane", "default"]
PANELS = [
    ("seconds", "Time", "{:.1f} s"),
    ("wal_mb", "WAL", "{:,.0f} MB"),
    ("growth_percent", "Growth of table and indexes", "{:+.0f}%"),
]
LABEL_WIDTH, PANEL_WIDTH, BAR_WIDTH, TOP, ROW_HEIGHT = 170, 220, 135, 70, 30


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(words.replace("`", ""))}</text>'


def draw_panel(results: Results, cases: list[Case], index: int) -> list[str]:
    figure, title, form = PANELS[index]
    left = LABEL_WIDTH + index * PANEL_WIDTH
    values = [results.median(case.name, figure) or 0 for case in cases]
    shapes = [text(left, TOP - 12, title, 'font-weight="bold"')]
    for row, (case, value) in enumerate(zip(cases, values)):
        width, top = BAR_WIDTH * value / (max(values) or 1), TOP + row * ROW_HEIGHT
        colour = "#1f6feb" if case.ours else "#afb8c1"
        shapes.append(f'<rect x="{left}" y="{top}" width="{width:.1f}" height="20" rx="2" fill="{colour}"/>')
        shapes.append(text(left + width + 6, top + 15, form.format(value)))
    return shapes


def draw_chart(results: Results) -> str:
    """Shows the methods that were measured at the same size as pgbackfill."""
    cases = [CASES[name] for name in SHOWN if results.ratio(name, "default")]
    width, height = LABEL_WIDTH + len(PANELS) * PANEL_WIDTH, TOP + len(cases) * ROW_HEIGHT + 10
    title = "Nothing to compare yet"
    if cases:
        title = f"Filling a column in {results.current('default')[-1].base_rows:,} rows; shorter is better"
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" role="img"'
        f' viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13" fill="#1f2328">',
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" rx="6" fill="#ffffff"/>',
        text(16, 28, title, 'font-size="15" font-weight="bold"'),
        *(text(LABEL_WIDTH - 12, TOP + row * ROW_HEIGHT + 15, case.title, 'text-anchor="end"')
          for row, case in enumerate(cases)),
        *(shape for index in range(len(PANELS)) for shape in draw_panel(results, cases, index)),
        "</svg>\n",
    ])
