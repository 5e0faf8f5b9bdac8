"""Switches a dialect's rules until it gives as many of an engine's answers as it can."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from regexam.conformance.questions import Answer, NoResult, probe_question
from regexam.fuzz.identify.evidence import Observation, Prediction, predict, syntax_of
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.rule import RuleValue


class Fit:
    """A `base` with some `rules` switched, and how many of the observed patterns it `misses`."""

    def __init__(
        self, base: Dialect, evidence: list[Observation], rules: Mapping[str, RuleValue] | None = None
    ) -> None:
        self.base = base
        self.rules = dict(rules or {})
        self._evidence = evidence
        self._syntax = syntax_of(base)
        self._dialect = base.switched(self.rules)
        self._predictions = [predict(each.request, self._dialect, self._syntax) for each in evidence]
        self._misses = list(map(_is_miss, evidence, self._predictions))
        # By rule, the observations whose prediction consults it, or once did.
        self._depending: dict[str, set[int]] = defaultdict(set)
        for index, prediction in enumerate(self._predictions):
            for name in prediction.consulted:
                self._depending[name].add(index)

    @property
    def misses(self) -> int:
        return sum(self._misses)

    def missed(self) -> list[Observation]:
        return [each for each, misses in zip(self._evidence, self._misses, strict=True) if misses]

    def improve(self, is_cautious: bool = False) -> None:
        """A rule is switched only if it gains more patterns than it loses, so one bug cannot pass for it.

        The greatest gain goes first: a missing construct also spoils the probes of rules that need it.
        With `is_cautious`, the rule's own probes must bear it out as well.
        """
        refused: set[tuple[str, RuleValue]] = set()
        while switches := self._gainful_switches(refused):
            for name, value in switches:
                if is_cautious and not self._is_borne_out(name, value):
                    refused.add((name, value))
                elif self._gain(name, value, least=1) is not None:
                    self._switch(name, value)
        for name in list(self.rules):
            if self._gain(name, self.base.values[name], least=0) is not None:
                self._switch(name, self.base.values[name])

    def equally_good(self, name: str) -> list[RuleValue]:
        """The values of a rule that the evidence does not tell from the fitted one, which comes first."""
        others = [value for value in self._other_values(name) if self._gain(name, value, least=0) is not None]
        return [self._dialect.values[name], *others]

    def _is_borne_out(self, name: str, value: RuleValue) -> bool:
        """Every telling probe agrees. A rejection has many causes, so it can show only a limit."""
        switched = self._dialect.switched({name: value})
        probes = {probe_question(probe)[:2] for probe in self.base.rules[name].probes}
        seen: list[Answer] = []
        for index in self._depending[name]:
            observation = self._evidence[index]
            if observation.request[:2] in probes:
                predicted = predict(observation.request, switched, self._syntax).answers
                if predicted != self._predictions[index].answers:
                    if predicted != observation.answers:
                        return False
                    seen += predicted
        return any(type(value) is int or answer != NoResult("error") for answer in seen)

    def _gainful_switches(self, refused: set[tuple[str, RuleValue]]) -> list[tuple[str, RuleValue]]:
        pairs = zip(self._predictions, self._misses, strict=True)
        suspects = {name for prediction, misses in pairs if misses for name in prediction.consulted}
        gains = {
            (name, value): gain
            for name in self.base.rules
            if name in suspects
            for value in self._other_values(name)
            if (name, value) not in refused and (gain := self._gain(name, value, least=1)) is not None
        }
        return sorted(gains, key=lambda switch: -gains[switch])

    def _other_values(self, name: str) -> Iterable[RuleValue]:
        values = dict.fromkeys((self.base.values[name], *self.base.rules[name].sound_values))
        return [value for value in values if value != self._dialect.values[name]]

    def _gain(self, name: str, value: RuleValue, least: int) -> int | None:
        """How many more patterns the switch explains; None as soon as that must be under `least`."""
        switched = self._dialect.switched({name: value})
        affected = sorted(self._depending[name], key=lambda index: (-self._misses[index], index))
        gain = sum(self._misses[index] for index in affected)
        for index in affected:
            if gain < least:
                break
            observation = self._evidence[index]
            gain -= _is_miss(observation, predict(observation.request, switched, self._syntax))
        return gain if gain >= least else None

    def _switch(self, name: str, value: RuleValue) -> None:
        self.rules[name] = value
        if value == self.base.values[name]:
            del self.rules[name]
        self._dialect = self.base.switched(self.rules)
        for index in list(self._depending[name]):
            observation = self._evidence[index]
            prediction = self._predictions[index] = predict(observation.request, self._dialect, self._syntax)
            self._misses[index] = _is_miss(observation, prediction)
            for consulted in prediction.consulted:
                self._depending[consulted].add(index)


def misses_of(base: Dialect, evidence: list[Observation]) -> Iterator[Observation]:
    syntax = syntax_of(base)
    return (each for each in evidence if _is_miss(each, predict(each.request, base, syntax)))


def _is_miss(observation: Observation, prediction: Prediction) -> bool:
    """A pattern has one vote, however many subjects it was asked on."""
    return observation.answers != prediction.answers
