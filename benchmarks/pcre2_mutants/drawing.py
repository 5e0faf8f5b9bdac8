"""Draws mutants by a seed."""

from collections import defaultdict
from hashlib import sha256

from pcre2_mutants.building import Workshop
from pcre2_mutants.coverage import counted_lines
from pcre2_mutants.sites import Site, sites_in


def all_sites(workshop: Workshop) -> list[Site]:
    executable: dict[str, set[int]] = defaultdict(set)
    for file, line in counted_lines(workshop.counting()):
        executable[file].add(line["line_number"])
    return [
        site
        for file in sorted(executable)
        for site in sites_in(file, workshop.text_of(file), executable[file])
    ]


def draw(sites: list[Site], seed: int, count: int) -> list[Site]:
    """Odd and even seeds draw from different lines, so that tuning on one never sees the other."""
    half = [site for site in sites if _digest(site.file, site.line)[0] % 2 == seed % 2]
    return sorted(sorted(half, key=lambda site: _digest(seed, site.file, site.start))[:count])


def _digest(*key: int | str) -> bytes:
    return sha256(repr(key).encode()).digest()
