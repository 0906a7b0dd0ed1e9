"""Everything that can be known to be wrong with a rule before it is run."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from tribocheck.formula.dimensions import Scope
from tribocheck.formula.functions import ELEMENTARY
from tribocheck.formula.tree import TRUE, Node, Summed
from tribocheck.kernels.registry import COSTLY, FUNCTIONS, KERNELS, TABULATED, calls_kernel
from tribocheck.messages import Message, Refusal, did_you_mean
from tribocheck.model.figures import Chart, Plot, Sketch
from tribocheck.model.ordering import behind
from tribocheck.model.parts import BASES, METHODS, Source
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.rule import BASIS, Rule
from tribocheck.model.rule_file import SINGLE, Check, Remark, Step, Variant
from tribocheck.packs.blocks import Assembly
from tribocheck.packs.coverage import GapFinder
from tribocheck.packs.list_audit import list_faults
from tribocheck.units.kinds import KINDS, LENGTH, NUMBER
from tribocheck.units.reading import read_quantity
from tribocheck.units.unit_reader import read_unit

# Keys that a case, a table or `evaluate` already uses.
RESERVED_NAMES = (BASIS, "material", "title", "rules")
MOST_COSTLY_CALLS = 20


def _need(holds: object, key: str, **blanks: object) -> None:
    if not holds:
        raise Refusal(Message(key, **blanks))


class RuleAudit:
    def __init__(self, rule: Rule, assembly: Assembly) -> None:
        self.rule = rule
        self.assembly = assembly
        self.costly_calls = 0
        self.scope = Scope(
            kinds={name: quantity.kind for name, quantity in rule.quantities.items()} | {BASIS: KINDS["choice"]},
            functions={name: function for name, function in FUNCTIONS.items() if name not in COSTLY},
            elsewhere=rule.tables,
            choices={name: list(spec.choices) for name, spec in rule.inputs.items()} | {BASIS: list(BASES)},
            inputs=list(rule.inputs),
            marks={name: rule.marks(name) for name, spec in rule.inputs.items() if spec.choices_from in rule.tables},
            fits=[name for name, spec in rule.inputs.items() if spec.fits],
            symbols=[rule.symbol(name) for name in rule.quantities],
        )

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.assembly.report(refusal.message, *path)

    def run(self) -> None:
        spec = self.rule.spec
        if of_lists := [self.assembly.fault(message, *path) for message, path in list_faults(self.rule)]:
            self.assembly.faults += of_lists
            return
        for section, audit in (("inputs", self.input), ("steps", self.step), ("checks", self.check)):
            for name, part in getattr(spec, section).items():
                with self.at(section, name):
                    audit(name, part)
        with self.at("steps"):
            _need(self.costly_calls <= MOST_COSTLY_CALLS, "rules.too_many_kernels", limit=MOST_COSTLY_CALLS)
        self.conditions()
        self.tables()
        for index, remark in enumerate(spec.remarks):
            with self.at("remarks", index):
                self.remark(remark)
        for index, chart in enumerate(spec.charts):
            with self.at("charts", index):
                self.chart(chart)
        for index, plot in enumerate(spec.plots):
            with self.at("plots", index):
                self.plot(plot)
        if spec.sketch:
            self.sketch(spec.sketch)
        with self.at("checks"):
            # A rule with no check that always counts has most likely lost one.
            has_required = any(check.level == "required" for check in spec.checks.values())
            _need(has_required or spec.only_computes, "rules.no_required_check")
        if not self.assembly.faults:
            gaps = GapFinder(self.rule)
            for name, step in spec.steps.items():
                with self.at("steps", name):
                    self.coverage(name, step, gaps)

    def tables(self) -> None:
        for name, table in self.rule.spec.tables.items():
            with self.at("tables", name):
                _need(name not in FUNCTIONS, "lookups.name_taken")
                self.source(table.source, required=True)

    def conditions(self) -> None:
        spec = self.rule.spec
        with self.at("methods"):
            _need(SINGLE not in spec.methods or len(spec.methods) == 1, "rules.single_has_no_methods")
        for index, requirement in enumerate(spec.requires):
            with self.at("requires", index, "that"):
                self.scope.condition(requirement.that)
                if requirement.blames:
                    self.known_input(requirement.blames)
        for name, method in spec.methods.items():
            with self.at("methods", name, "reduces"):
                self.scope.condition(method.reduces.when if method.reduces else TRUE)
            for index, condition in enumerate(method.applies):
                with self.at("methods", name, "applies", index):
                    self.scope.condition(condition.that)
        for warning, caution in spec.warnings.items():
            with self.at("warnings", warning, "when"):
                self.scope.condition(caution.when)
            with self.at("warnings", warning, "show"):
                for shown in caution.show:
                    _need(shown.op == "name" and not isinstance(shown, Summed), "rules.show_names")
                    self.scope.dimension(shown)

    def known_input(self, name: str) -> Input:
        _need(name in self.rule.inputs, "rules.unknown_input", name=name, remedy=did_you_mean(name, self.rule.inputs))
        return self.rule.inputs[name]

    def source(self, source: Source | None, required: bool = False) -> None:
        _need(not required or (source and (source.ref or source.note)), "rules.no_source")
        if source and source.ref:
            known = self.rule.spec.references
            _need(source.ref in known, "rules.unknown_reference", name=source.ref, known=", ".join(known) or "—")

    def quantity(self, name: str, quantity: Quantity) -> None:
        _need(name not in RESERVED_NAMES and quantity.symbol != BASIS, "rules.reserved_name", name=name)
        if quantity.unit:
            read_unit(quantity.unit, quantity.kind)

    def input(self, name: str, spec: Input) -> None:
        self.quantity(name, spec)
        groups, tables = self.rule.spec.groups, self.rule.tables
        _need(spec.group in (None, *groups), "rules.unknown_group", name=spec.group, known=", ".join(groups) or "—")
        if spec.choices_from not in (None, *tables):
            raise Refusal(
                Message(
                    "lookups.unknown_table",
                    name=spec.choices_from,
                    remedy=did_you_mean(spec.choices_from or "", tables),
                )
            )
        is_material = spec.kind.name == "material"
        _need(is_material == bool(spec.kinds) == bool(spec.supplies), "rules.material_input")
        _need(is_material or bool(spec.choices) == (spec.kind.name == "choice"), "rules.choices")
        if spec.choices or is_material:
            _need(not spec.bounds and not spec.same_as, "rules.choices")
            choices = ", ".join(spec.choices)
            for word in filter(None, (spec.default, *spec.aliases)):
                _need(word in spec.choices, "reading.unknown_choice", word=word, choices=choices)
        else:
            usual_ends = [end for ends in spec.usual or () for end in ends]
            for figure in filter(None, (spec.default, spec.same_as_from, *spec.bounds.values(), *usual_ends)):
                _need(spec.kind.numeric, "formula.not_a_number", text=name)
                if isinstance(figure, str):
                    read_quantity(figure, spec.kind)
                else:
                    replace(self.scope, functions=ELEMENTARY).expect(figure, spec.kind)
        _need(not spec.iso_vg or spec.kind.name == "kinematic_viscosity", "units.grade_form")
        _need(not spec.same_as_from or (spec.same_as and spec.default), "rules.same_as_from_form")
        if spec.same_as:
            other = self.known_input(spec.same_as)
            _need(not other.same_as, "rules.cycle", names=f"{name} → {spec.same_as} → {other.same_as}")
            self.scope.expect(Node("name", text=spec.same_as), spec.kind)
        _need(spec.choices_from or not (spec.traded or spec.name_with), "rules.traded_form")
        for named in filter(None, (spec.name_with, spec.twin)):
            _need(self.known_input(named).kind == spec.kind or named == spec.name_with, "rules.twin_kind", name=named)
        for measure in spec.sized_by:
            self.scope.dimension(Node("name", text=measure))
        for like in filter(None, (spec.stands_for, spec.fit_of)):
            self.known_input(like)
            self.scope.expect(Node("name", text=like), LENGTH if spec.fits else spec.kind)
        _need(not spec.fits or spec.fit_of, "rules.fits_form")
        if spec.only:
            self.scope.condition(spec.only.that)

    def step(self, name: str, step: Step) -> None:
        self.quantity(name, step)
        _need(step.kind.name not in ("choice", "material"), "rules.choices")
        twin = self.rule.inputs.get(name)
        _need(not twin or (twin.optional and twin.kind == step.kind), "rules.step_named_as_input")
        if step.as_measured:
            self.known_input(step.as_measured)
            plain = [variant.formula and variant.formula.op != "root" for variant in step.variants]
            rests_on_it = step.as_measured in self.rule.measured[step.as_measured]
            _need(plain == [True] and step.variants[0].when == TRUE and not rests_on_it, "rules.as_measured_form")
        with self.at("steps", name, "when"):
            self.scope.condition(step.when)
            self.scope.condition(step.aside_unless)
        for index, variant in enumerate(step.variants):
            with self.at("steps", name, "variants", index, "when"):
                self.scope.condition(variant.when)
            with self.at("steps", name, "variants", index, "formula"):
                self.variant(name, step, variant)
            with self.at("steps", name, "variants", index, "source"):
                self.source(variant.source, required=variant.formula is not None)

    def variant(self, name: str, step: Step, variant: Variant) -> None:
        _need(not variant.root_of and not variant.between, "rules.root_form")
        is_root = variant.formula is not None and variant.formula.op == "root"
        _need(is_root or not (variant.below or variant.above), "lookups.bounds_of_no_root")
        _need((variant.formula is None) != (variant.absent is None), "rules.formula_or_variants")
        _need(not variant.method or SINGLE not in self.rule.spec.methods, "rules.single_has_no_methods")
        if variant.formula is None:
            return
        if is_root:
            equation, *bounds = variant.formula.args
            is_equation = equation.op == "compare" and equation.text == "=="
            _need(is_equation and name in behind(equation.names, self.rule.steps, stop=name), "rules.root_form")
            scope = replace(self.scope, functions=ELEMENTARY)
            scope.condition(equation)
            self.rule.amount_like(equation.args, "si")
            for bound in bounds:
                scope.expect(bound, step.kind)
            return
        replace(self.scope, functions=self.rule.functions, elsewhere=()).expect(variant.formula, step.kind)
        self.costly_calls += sum(node.op == "call" and node.text in COSTLY for node in variant.formula.walk())
        kernels = list(filter(calls_kernel, variant.formula.walk()))
        if kernels and step.kind.numeric:
            is_explained = variant.solves or kernels[0].text in TABULATED
            _need(kernels == [variant.formula] and is_explained, "rules.kernel_alone", name=kernels[0].text)

    def check(self, name: str, check: Check) -> None:
        for condition in (check.when, *(proviso.that for proviso in check.provided)):
            self.scope.condition(condition)
        self.source(check.source)
        with self.at("checks", name, "that"):
            self.scope.condition(check.that)
            signs = {sign[0] for sign in check.that.text.split()} if check.that.op == "compare" else set()
            value = check.that.args[len(check.that.args) - 2] if signs else TRUE
            _need(signs in ({"<"}, {">"}) and len(check.that.args) <= 3 and value.op == "name", "rules.check_form")
            terms = [arg.args[0] if arg.op == "negate" and not arg.names else arg for arg in check.that.args]
            _need(all(term.op in ("name", "number") for term in terms), "rules.check_form")
        if check.utilisation:
            self.scope.expect(check.utilisation, NUMBER)
        _need(not check.method or SINGLE not in self.rule.spec.methods, "rules.single_has_no_methods")
        if check.accumulates and not self.assembly.faults:
            _need(self.rule.ratio_of(check) and not check.utilisation, "rules.cannot_accumulate")
        with self.at("checks", name, "max_utilisation", ""):
            _need(not check.max_utilisation or self.assembly.faults or self.rule.ratio_of(check), "rules.no_ratio")

    def remark(self, remark: Remark) -> None:
        self.scope.condition(remark.when)
        self.source(remark.source)
        if remark.printed:
            _need(remark.instead_of in self.rule.steps, "rules.instead_of")
            self.scope.expect(remark.printed, self.rule.steps[str(remark.instead_of)].kind)
            _need(not any(node.text in KERNELS for node in remark.printed.walk()), "rules.instead_of")

    def chart(self, chart: Chart) -> None:
        self.scope.condition(chart.when)
        kind = self.known_input(chart.vary).kind
        self.scope.dimension(Node("name", text=chart.vary))
        for name in chart.without:
            self.known_input(name)
        for formula in filter(None, (chart.start, chart.stop, chart.at)):
            self.scope.expect(formula, kind)
        for panel in chart.show:
            self.scope.dimension(Node("name", text=panel.value))
            if panel.limit:
                self.scope.expect(panel.limit, self.scope.kind(panel.value))

    def plot(self, plot: Plot) -> None:
        _need("j" not in self.scope.symbols, "rules.symbol_taken", symbol="j", name="j")
        scope = replace(self.scope, kinds=dict(self.scope.kinds) | {"j": NUMBER})
        for condition in (plot.when, *(line.when for line in plot.lines)):
            self.scope.condition(condition)
        for axis, formulas in ((plot.across, "x"), (plot.up, "y")):
            self.scope.dimension(Node("name", text=axis.like))
            for line in plot.lines:
                scope.expect(getattr(line, formulas), self.scope.kind(axis.like))
        if plot.limit:
            self.scope.expect(plot.limit, self.scope.kind(plot.up.like))

    def sketch(self, sketch: Sketch) -> None:
        kinds = dict(self.scope.kinds) | {"j": NUMBER}
        scope = replace(self.scope, kinds=kinds)
        taken = {*kinds, *self.scope.symbols}
        for symbol, formula in sketch.let.items():
            with self.at("sketch", "let", symbol):
                _need(symbol not in taken, "rules.symbol_taken", symbol=symbol, name=symbol)
                scope.expect(formula, LENGTH)
            kinds[symbol] = LENGTH
        for index, shape in enumerate(sketch.shapes):
            with self.at("sketch", "shapes", index):
                _need(len(shape.at) == len(shape.kinds), "rules.shape_numbers", kinds=", ".join(shape.kinds))
                scope.condition(shape.when)
                for formula, kind in zip(shape.at, shape.kinds, strict=True):
                    scope.expect(formula, KINDS[kind])
                if shape.repeat:
                    scope.expect(shape.repeat, NUMBER)
                if shape.label:
                    self.scope.dimension(Node("name", text=shape.label))

    def coverage(self, name: str, step: Step, gaps: GapFinder) -> None:
        for method in METHODS:
            conditions = [variant.when for variant in step.variants if variant.method in (None, method)]
            if not conditions or TRUE in conditions:
                continue
            if name in self.rule.inputs:
                conditions.append(Node("given", text=name))
            assumed = [step.when, *(condition.that for condition in self.rule.method(method).applies)]
            gap = gaps.find(conditions, assumed)
            _need(gap is None, "rules.gap", method=method, situation=gap)
