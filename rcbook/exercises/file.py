"""Read a file of exercises. docs/exercise-files.md describes the format."""

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from rcbook.calculation import Calculation
from rcbook.exercises.definition import Answer, Exercise, Given, Mistake, steps
from rcbook.exercises.entries import Entry, suggestion
from rcbook.exercises.formulas import Formula
from rcbook.exercises.spellings import UNITS, spelling
from rcbook.exercises.working import Functions, Values, WrittenStep, filled, printed_unit, text

FORMAT = 1
_MOST_CHOICES = 10_000


def read_exercises(path: Path, read: Callable[[Path], str]) -> list[Exercise]:
    """Return the exercises of a file, whose text ``read`` gives."""
    top = Entry.parse(path, read(path))
    if (version := top.at("format", FORMAT)).of(int) != FORMAT:
        raise version.fault(f"this release of rcbook reads format {FORMAT}; upgrade it to read {version.value}")
    top.allow("format", "exercise")
    functions = Functions(path.with_suffix(".py"), read)
    return [_Reader(entry, functions).exercise() for entry in top.at("exercise", []).items()]


class _Reader:
    """One ``[[exercise]]``."""

    def __init__(self, entry: Entry, functions: Functions) -> None:
        entry.allow("id", "title", "level", "minutes", "tool", "statement", "hint", "discussion", "given", "let",
                    "admissible", "intended", "heading", "steps", "part")  # fmt: skip
        self.entry, self.functions = entry, functions
        givens = entry.at("given").named()
        self.givens = {name: _given(given) for name, given in givens.items()}
        self.symbols = {name: (_symbol(given.at("symbol", name)), _size(given)) for name, given in givens.items()}
        self.lets = {name: Formula(formula) for name, formula in entry.at("let", {}).named().items()}
        self.parts = entry.at("part").items()
        # A calculation holds only numbers, and a mistake's formula may need a grade.
        self.solved_for: WeakKeyDictionary[Calculation, Values] = WeakKeyDictionary()
        for name, given in givens.items():
            if f"[[{name}]]" not in entry.at("statement").of(str):
                text(entry.at("statement"), givens)  # a misspelt one is the likelier cause
                raise given.fault(f"the statement does not show this given; write [[{name}]] in it")
        _require_distinct([given.at("symbol", name) for name, given in givens.items()])
        _require_distinct([part.at("name") for part in self.parts])

    def exercise(self) -> Exercise:
        entry = self.entry
        if not re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", id := entry.at("id").of(str)):
            raise entry.at("id").fault("an id has only small letters, digits and hyphens, as in my-first-beam")
        return Exercise(
            id=id,
            title=entry.at("title").of(str),
            level=_one_of(entry.at("level", 1), 1, 2, 3),
            minutes=_between(entry.at("minutes"), int, 1, 1000),
            tool=_one_of(entry.at("tool", "by hand"), "by hand", "with code"),
            statement=text(entry.at("statement"), self.givens),
            hint=text(entry.at("hint", ""), self.givens),
            discussion=text(entry.at("discussion", ""), self.givens),
            givens=self.givens,
            solve=self.solver(),
            answers=[self.answer(part) for part in self.parts],
            admissible=self.admissible(),
            intended=self.intended(),
            entry=entry,
        )

    def converted(self, givens: Values) -> dict[str, Any]:
        """Return the givens by their symbols, in N, mm and radians."""
        return {symbol: givens[name] * size for name, (symbol, size) in self.symbols.items()}

    def known(self, givens: Values) -> dict[str, Any]:
        known = self.converted(givens)
        for name, formula in self.lets.items():
            known[name] = formula(known)
        return known

    def solver(self) -> Callable[..., Calculation]:
        listed = self.entry.at("steps")
        work = self.by_python(listed) if _is_python(listed) else self.by_steps(listed)

        def solve(**givens: Any) -> Calculation:
            if not isinstance(solution := work(givens, known := self.known(givens)), Calculation):
                raise listed.fault("the function must return a Calculation")
            self.solved_for[solution] = known
            for part in self.parts:
                if (name := part.value["name"]) not in solution.values:
                    raise part.at("name").fault(f"no step finds {name}; {suggestion(name, solution.values)}")
            return solution

        return solve

    def by_python(self, listed: Entry) -> Callable[[Values, Values], Calculation]:
        function = self.functions.named_by(listed)
        return lambda givens, known: function(**self.converted(givens))

    def by_steps(self, listed: Entry) -> Callable[[Values, Values], Calculation]:
        heading = text(self.entry.at("heading", self.entry.value["title"]), self.givens)
        written = [WrittenStep(step, self.givens) for step in listed.items()]
        units = {step.name: step.unit for step in written if "unit" in step.entry}
        for part in self.parts:
            asked = printed_unit(part.at("unit"))
            if _measure(asked) != _measure(found := units.get(part.value["name"], asked)):
                raise part.at("unit").fault(f"its step gives {found or 'a plain number'}, which is not {asked!r}")

        def work(givens: Values, known: Values) -> Calculation:
            calc = Calculation(filled(heading, givens))
            calc.let(**{name: value for name, value in known.items() if not isinstance(value, str)})
            for step in written:
                step.add_to(calc, known, givens)
            return calc

        return work

    def of_solution(self, entry: Entry, *, condition: bool = False) -> Callable[[Calculation], Any]:
        if _is_python(entry):
            return self.functions.named_by(entry)
        formula = Formula(entry, condition=condition)
        return lambda solution: formula({**self.solved_for[solution], **solution.values})

    def admissible(self) -> Callable[..., bool]:
        if _is_python(entry := self.entry.at("admissible", [])):
            function = self.functions.named_by(entry)
            return lambda **givens: bool(function(**self.converted(givens)))
        conditions = [Formula(each, condition=True) for each in entry.items()]
        return lambda **givens: all(holds(self.known(givens)) for holds in conditions)

    def intended(self) -> Callable[[Calculation], bool]:
        conditions = [self.of_solution(each, condition=True) for each in self.entry.at("intended", []).items()]
        return lambda solution: all(holds(solution) for holds in conditions)

    def answer(self, part: Entry) -> Answer:
        part.allow("name", "label", "unit", "sensible", "tolerance", "places", "mistake")
        return Answer(
            part.at("name").of(str),
            part.at("label").of(str),
            printed_unit(part.at("unit")),
            sensible=_range(part.at("sensible")) if "sensible" in part else (-math.inf, math.inf),
            tolerance=_between(part.at("tolerance", 0.01), float, 1e-6, 0.25, "; 0.01 is 1 %"),
            places=_between(part.at("places"), int, 0, 9) if "places" in part else None,
            mistakes=[self.mistake(each) for each in part.at("mistake", []).items()],
        )

    def mistake(self, entry: Entry) -> Mistake:
        entry.allow("gives", "message")
        return Mistake(entry.at("message").of(str), self.of_solution(entry.at("gives")))


def _is_python(entry: Entry) -> bool:
    return isinstance(entry.value, dict) and "python" in entry


def _given(entry: Entry) -> Given:
    entry.allow("value", "unit", "symbol", *(("choices",) if "choices" in entry else ("from", "to", "step", "choices")))
    value = entry.at("value").of(float, str)
    if "choices" in entry or isinstance(value, str):
        choices = [choice.of(str if isinstance(value, str) else float) for choice in entry.at("choices").items()]
        if not choices:
            raise entry.fault("choices is empty")
        return Given(value, tuple(choices))
    low, high, step = (entry.at(key).of(float) for key in ("from", "to", "step"))
    if not (step > 0 and 0 <= (count := (high - low) / step) < _MOST_CHOICES and abs(count - round(count)) < 1e-6):
        raise entry.fault(f"steps of {step} do not lead from {low} up to {high}, in fewer than {_MOST_CHOICES:,}")
    return Given(value, steps(low, high, step))


def _size(given: Entry) -> float:
    if "unit" not in given:
        return 1
    given.at("value").of(float)
    if (spelt := spelling(given.at("unit").of(str))) not in UNITS:
        raise given.fault(f"the unit {given.value['unit']!r} is not known")
    return 1 if UNITS[spelt].kind == "time" else UNITS[spelt].size  # the code's formulas take days as days


def _measure(unit: str) -> str:
    """Return what two units must share to convert. Angles and times are held as they are shown, and so do not."""
    kind = UNITS[spelling(unit)].kind
    return unit if kind in ("angle", "time") else kind


def _symbol(entry: Entry) -> str:
    if not re.fullmatch("[A-Za-z][A-Za-z0-9_]*", entry.of(str)):
        raise entry.fault(f"{entry.value!r} cannot stand in a formula; use plain letters, digits and _")
    return entry.value


def _require_distinct(entries: list[Entry]) -> None:
    for index, entry in enumerate(entries):
        if entry.of(str) in [earlier.value for earlier in entries[:index]]:
            raise entry.fault(f"{entry.value} is used twice")


def _one_of(entry: Entry, *allowed: Any) -> Any:
    if entry.of(type(allowed[0])) not in allowed:
        raise entry.fault(f"{entry.name} must be one of {', '.join(map(repr, allowed))}")
    return entry.value


def _between(entry: Entry, kind: type, low: float, high: float, hint: str = "") -> Any:
    if not low <= entry.of(kind) <= high:
        raise entry.fault(f"{entry.name} must be from {low:g} to {high:g}{hint}")
    return entry.value


def _range(entry: Entry) -> tuple[float, float]:
    ends = [end.of(float) for end in entry.items()]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise entry.fault("sensible is the lowest answer and then the highest, as in [10, 150]")
    return ends[0], ends[1]
