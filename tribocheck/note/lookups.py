"""A look-up as a checker redoes it: the rows used, and the interpolation between them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup, escape

from tribocheck.formula.lookup import STEPWISE, Heading, Key, LookupTable
from tribocheck.formula.parser import parse
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.note.lines import Line, as_result, printed, whole_if_exact, worked
from tribocheck.typesetting.formulas import Typesetter
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.printing import Amount

_FORMULAS = {
    "linear": "y_1 + (y_2 - y_1) * ((x - x_1) / (x_2 - x_1))",
    "log-key": "y_1 + (y_2 - y_1) * (ln(x / x_1) / ln(x_2 / x_1))",
    "log": "y_1 * (y_2 / y_1)^(ln(x / x_1) / ln(x_2 / x_1))",
}


def _cell(heading: Heading, value: Any) -> Amount:
    return replace(Amount(float(value), heading.kind, in_unit=heading.unit or None), digits=6)


class LookupWorking:
    """`values` are the keys as asked for: amounts, or words."""

    def __init__(self, table: LookupTable, column: str, values: Sequence[Amount | str], language: Language) -> None:
        self.table, self.values, self.language = table, values, language
        self.column, self.grid = table.columns[column], table.grids[column]
        self.asked = [value if isinstance(value, str) else value.value for value in values]
        places = [key.locate(value) for key, value in zip(table.keys, self.asked, strict=True)]
        self.used = [list(dict.fromkeys((int(place.first), int(place.second)))) for place in places]
        self.source = None if table.sources is None else table.sources[tuple(each[0] for each in self.used)]

    def _entry(self, key: Key, index: int) -> Markup:
        entry = key.entries[index]
        return escape(entry) if key.is_worded else printed(_cell(key.heading, entry), self.language)

    def _excerpt(self) -> tuple[tuple[Markup, ...], ...]:
        first, *other = self.table.keys
        name = Symbol.of(self.column.name).html
        heading = [Symbol.of(first.heading.name).html]
        for index in self.used[1] if other else ():
            heading.append(
                Markup("{} ({} = {})").format(name, Symbol.of(other[0].heading.name).html, self._entry(other[0], index))
            )
        rows = [
            (
                self._entry(first, row),
                *(
                    printed(_cell(self.column, cell), self.language)
                    for cell in (self.grid[row, self.used[1]] if other else [self.grid[row]])
                ),
            )
            for row in self.used[0]
        ]
        return (tuple(heading if other else [*heading, name]), *rows)

    def _how(self) -> Iterator[Words]:
        yield Message("lookups.table", name=self.table.label) if self.table.sources is not None else self.table.label
        for key, asked, used in zip(self.table.keys, self.asked, self.used, strict=True):
            name = Symbol.of(key.heading.name).text
            if key.is_worded:
                yield Message("lookups.row", key=asked)
            # A table of ranges is open at the end that it rounds from.
            elif (float(asked) < key.ends[0] and key.between != "up") or (
                float(asked) > key.ends[1] and key.between != "down"
            ):
                yield Message("lookups.held", name=name)
            elif len(used) > 1 or (key.between in STEPWISE and key.between != "exact"):
                yield Message(f"lookups.{key.between}", name=name)

    def _between(self, position: int, ends: Sequence[Amount], symbols: Sequence[str], result: Amount) -> list[Markup]:
        key, asked = self.table.keys[position], self.values[position]
        assert isinstance(asked, Amount)
        low, high = (_cell(key.heading, key.entries[index]) for index in self.used[position])
        if key.heading.unit:
            asked = replace(asked, in_unit=key.heading.unit)
        name = key.heading.name
        letters = {"x": name, "x_1": f"{name}_1", "x_2": f"{name}_2", "y_1": symbols[0], "y_2": symbols[1]}
        operands = {"x": asked, "x_1": low, "x_2": high, "y_1": ends[0], "y_2": ends[1]}
        return worked(parse(_FORMULAS[key.between]), operands, result, Typesetter(self.language, letters.__getitem__))

    def lines(self, label: Words, symbol: Markup, result: Amount, cited: Words | None) -> list[Line]:
        name, lines = self.column.name, []
        symbols = [f"{name}_1", f"{name}_2"]
        if len(self.used) == 2 and all(len(each) == 2 for each in self.used):
            ends = []
            for row, own in zip(self.used[0], symbols, strict=True):
                value = self.table.look_up(name, self.table.keys[0].entries[row], self.asked[1])
                ends.append(whole_if_exact(replace(_cell(self.column, value), digits=4), typed=False))
                in_row = [_cell(self.column, cell) for cell in self.grid[row, self.used[1]]]
                terms = self._between(1, in_row, [f"{own}_1", f"{own}_2"], ends[-1])
                key = self.table.keys[0]
                at = {"name": Symbol.of(key.heading.name).text, "key": _cell(key.heading, key.entries[row])}
                lines.append(Line(Message("lookups.at_row", label=label, **at), [Symbol.of(own).html, *terms]))
            terms = self._between(0, ends, symbols, result)
        elif spans := [position for position, each in enumerate(self.used) if len(each) == 2]:
            cells = self.grid[self.used[0]] if self.grid.ndim == 1 else self.grid[self.used[0]][:, self.used[1]].ravel()
            terms = self._between(spans[0], [_cell(self.column, cell) for cell in cells], symbols, result)
        else:
            terms = [as_result(result, self.language)]
        lines.append(Line(label, [symbol, *terms]))
        excerpt = () if all(key.is_worded for key in self.table.keys) else self._excerpt()
        how = list({each.render("en"): each for each in self._how()}.values())
        return [replace(lines[0], source=Joined([cited or "", *how]), excerpt=excerpt), *lines[1:]]
