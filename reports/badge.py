"""The verdict as an SVG badge."""

from regexam.reports.run import Run
from regexam.reports.summary import Tone, headline
from regexam.reports.templating import templates

_COLOURS: dict[Tone, str] = {"clear": "#26784a", "partial": "#946200", "news": "#b5362a", "fault": "#6d3fa3"}
_CHARACTER_WIDTH = 6.2


def badge_svg(run: Run) -> str:
    tone, verdict, judged, _ = headline(run)
    words = f"{verdict}, {judged}"
    return (
        templates()
        .get_template("badge.svg.j2")
        .render(words=words.lower(), colour=_COLOURS[tone], text_width=round(len(words) * _CHARACTER_WIDTH))
    )
