"""Derives subjects from a pattern: matches, near misses, and short strings of its own letters."""

from functools import cache, lru_cache
from math import floor

from regexam.conformance.questions import Subject, subjects_of
from regexam.fuzz.dice import Roll, between, chance, pick
from regexam.fuzz.grammar.alphabets import askable_part, highest, odd_character
from regexam.fuzz.samples import Sampler
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.tree import Pattern
from regexam.reference_engine.unicode import VERSIONS, database

_SAMPLES = 4
_VARIATIONS = 12
# The short strings are pieces of one, so each letter is drawn once and met in several places.
_PIECES = [slice(*ends) for ends in ((0, 1), (0, 2), (2, 4), (1, 4), (4, 6), (5, 8), (3, 7), (2, 5))]
_LETTERS_FOR_PIECES = max(piece.stop for piece in _PIECES)
_CUTS = 3
_EDGES = 12
# Optimised searches read 16, 32 or 64 bytes at a time, so a match is tried at each offset past those.
_FURTHEST_ALIGNMENT = 70
_LONG_SAMPLE = 24
_NEWLINES = ("\n", "\n", "\n", "\r", "\r\n")
_OTHER_LETTERS = "xabc0 _-A"


def derive_subjects(
    pattern: Pattern, mode: Mode, roll: Roll, *, thorough: bool = False
) -> tuple[Subject, ...]:
    """About twenty, all different, and fewer where they are long. If `thorough`, more are at bounds."""
    deriver = Deriver(pattern, mode, roll)
    samples = [deriver.sample(), deriver.sample(awkward=True)]
    if is_long := len(samples[0]) > _LONG_SAMPLE:
        # Each letter of a long sample is a place for a fault, and a changed one soon ends the search.
        texts = [*samples, *(deriver.misspelt(samples[0]) for _ in range(_VARIATIONS // 2))]
        texts += deriver.variations(samples, 3)
    elif thorough:
        samples.append(deriver.sample())
        texts = [*samples, *deriver.variations(samples, _VARIATIONS // 2)]
        texts += deriver.at_bounds()
    else:
        samples += [deriver.sample() for _ in range(_SAMPLES - 2)]
        texts = [*samples, *deriver.variations(samples, _VARIATIONS)]
    texts += ("", samples[0][:-1], samples[1][1:])
    texts += map(deriver.letters(_LETTERS_FOR_PIECES).__getitem__, _PIECES)
    if chance(roll, 0.3):
        texts.append(deriver.far_in(pick(roll, samples)))
    if is_long:
        # Subjects after one that is too hard are not asked.
        texts.sort(key=len)
    subjects = subjects_of(dict.fromkeys(texts))
    subjects += dict.fromkeys([deriver.with_start(pick(roll, texts)) for _ in range(3)])
    return tuple(subjects)


class NearMisses:
    """Subjects in which a search first fails on a long word in every way, and only then may find a match."""

    def __init__(self, pattern: Pattern, mode: Mode, roll: Roll) -> None:
        deriver = Deriver(pattern, mode, roll)
        self._later = pick(roll, "!! :") + deriver.sample()
        self._endings = (deriver.sample(), deriver.varied(deriver.sample()) + "!")

    def on(self, word: str) -> tuple[Subject, ...]:
        """No part is longer than the word, because each letter more could double the search."""
        texts = (word + self._later[: len(word)], *((word + end)[-len(word) :] for end in self._endings))
        return tuple(map(Subject, dict.fromkeys(texts)))


class Deriver:
    """The ways to make one subject for a pattern."""

    def __init__(self, pattern: Pattern, mode: Mode, roll: Roll) -> None:
        self._sampler = Sampler(pattern, mode, roll)
        self._newlines = _newlines(pattern.newlines, mode)
        self._mode = mode
        self._roll = roll
        self.sample = self._sampler.sample

    def any_text(self) -> str:
        kind = self._roll()
        if kind < 0.35:
            return self.sample(awkward=kind > 0.25)
        if kind < 0.75:
            return self.varied(self.sample())
        if kind < 0.95:
            return self.letters(pick(self._roll, (1, 2, 2, 3, 3, 4)))
        return self.far_in(self.sample())

    def at_bounds(self) -> list[str]:
        """With too many iterations and too few, ending inside a repeat, and at the edges of sets."""
        over = self.sample(stretch=1)
        cut = [over[:length] for length in range(1, min(len(over), _CUTS + 1))]
        return [over, self.sample(stretch=-1), *cut, *self._sampler.at_edges(_EDGES)]

    def letters(self, count: int) -> str:
        return "".join([self._letter() for _ in range(count)])

    def variations(self, samples: list[str], count: int) -> list[str]:
        """Of each sample in turn."""
        return [self.varied(sample) for sample in (samples * count)[:count]]

    def varied(self, sample: str) -> str:
        """The sample with something round it, or one edit away."""
        roll = self._roll
        edit = floor(roll() * 14)
        if edit < 2:
            return self._letter() + sample
        if edit < 5:
            return (self._letter() if edit == 2 else "") + sample + self._letter()
        at = floor(roll() * len(sample))
        match edit:
            case 5 | 6:
                return sample[:at] + self._letter() + sample[at + 1 :]
            case 7:
                return sample[:at] + sample[at + 1 :]
            case 8:
                return sample[:at] + self._letter() + sample[at:]
            case 9:
                return sample[: at + 1] + sample[at:]
            case 10:
                # An attempt that gets some way and fails, then one that succeeds.
                return sample[: at or 1] + sample
            case 11:
                return sample + self.sample(chance(roll, 0.5)) if len(sample) < 5 else sample[: at + 1]
            case 12:
                newline = pick(roll, self._newlines)
                return pick(roll, (sample + newline, newline + sample, sample[:at] + newline + sample))
            case _:
                return self._recased(sample, at)

    def misspelt(self, sample: str) -> str:
        at = floor(self._roll() * len(sample))
        return sample[:at] + self._letter() + sample[at + 1 :]

    def far_in(self, sample: str) -> str:
        """The sample behind padding, unless the pattern could take very long over that."""
        roll = self._roll
        if self._sampler.degree > 2:
            return sample
        furthest = _FURTHEST_ALIGNMENT if self._sampler.degree < 2 else 20
        if self._sampler.degree == 0 and chance(roll, 0.03):
            furthest = 300
        filler = self._letter() if chance(roll, 0.4) else pick(roll, "~x ")
        padding = filler * (between(roll, 1, furthest) // len(filler.encode()))
        tail = filler * between(roll, 1, furthest // 3) if chance(roll, 0.3) else ""
        return padding + sample + tail

    def with_start(self, text: str) -> Subject:
        if not text or chance(self._roll, 0.5):
            skipped = self._letter()
            return Subject(skipped + text, len(skipped))
        return Subject(text, between(self._roll, 1, len(text)))

    def _letter(self) -> str:
        """Mostly one of the pattern's own; otherwise one that is near them, or odd."""
        roll, sampler = self._roll, self._sampler
        kind = roll()
        if kind < 0.68:
            letters = sampler.letters if kind < 0.5 else sampler.nearby or sampler.letters
            return letters[floor(roll() * len(letters))]
        if kind < 0.78:
            return pick(roll, _OTHER_LETTERS)
        if kind < 0.85:
            return pick(roll, self._newlines)
        if kind < 0.93:
            near = sampler.nearby if sampler.nearby and chance(roll, 0.5) else sampler.letters
            return pick(roll, _look_alikes(pick(roll, near), self._mode))
        return odd_character(roll, self._mode)

    def _recased(self, sample: str, at: int) -> str:
        if self._mode == "text":
            for length in (3, 2):
                if folding := _multi_folds().get(sample[at : at + length].lower()):
                    return sample[:at] + pick(self._roll, folding) + sample[at + length :]
        if not sample:
            return self._letter()
        return sample[:at] + pick(self._roll, _look_alikes(sample[at], self._mode)) + sample[at + 1 :]


@cache
def _newlines(own: tuple[str, ...], mode: Mode) -> tuple[str, ...]:
    return *_NEWLINES, *(one for one in own if askable_part(one, mode))


def _multi_folds() -> dict[str, str]:
    return database(VERSIONS[-1]).multi_folds


@lru_cache(maxsize=4096)
def _look_alikes(char: str, mode: Mode) -> tuple[str, ...]:
    """Its case partners, and what an engine that drops or flips one bit would take for it."""
    unicode = database(VERSIONS[-1])
    code = ord(char)
    partners = [*unicode.case_partners(char)[1:], unicode.full_fold(char), *("İı" if char in "iI" else "")]
    slips = [chr(code ^ 0x20), chr(code ^ 0x80), chr(code ^ 0x100)]
    top = chr(highest(mode))
    return tuple(other for other in partners * 3 + slips if other != char and max(other) <= top)
