"""How many causes a campaign had found as it went on. A curve that still climbs has more to find."""

from typing import NamedTuple

from regexam.fuzz.findings import Campaign

# The side of the square in which a curve is drawn.
_SIZE = 200
_DEFECTS = ("crash", "hang", "bug")


class Plot(NamedTuple):
    """The curves are SVG paths."""

    campaign: Campaign
    defects: int
    all_curve: str
    defect_curve: str


def plot(campaign: Campaign) -> Plot:
    seen = [finding.first_seen for finding in campaign.findings]
    defects = [finding.first_seen for finding in campaign.findings if finding.verdict in _DEFECTS]
    return Plot(campaign, len(defects), _steps(seen, campaign), _steps(defects, campaign))


def _steps(moments: list[int], campaign: Campaign) -> str:
    heights = {
        min(_SIZE * moment // campaign.patterns, _SIZE): _SIZE - _SIZE * found / len(campaign.findings)
        for found, moment in enumerate(sorted(moments), 1)
    }
    return f"M0 {_SIZE}{''.join(f'H{x}V{y:.1f}' for x, y in heights.items())}H{_SIZE}"
