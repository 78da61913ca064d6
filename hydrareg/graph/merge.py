"""Gathers a spec and its parts into one model, reading each formula on the way."""

import ast
from typing import Any

from hydrareg.errors import Fault, SpecError, suggestion
from hydrareg.graph.catalog import Catalog
from hydrareg.graph.linked import Branch, Citation, LinkedModel, LinkedRule, Step, Written
from hydrareg.spec import Spec
from hydrareg.spec.document import KEY, Place
from hydrareg.spec.formulas import Case, Formula, Rule
from hydrareg.spec.loader import LoadedSpec
from hydrareg.spec.syntax import FormulaError, Kind, parse, symbols_in, unparse

MAX_PARTS = 40
MAX_FORMULAS = 300
MAX_CASES = 50
MAX_FORMULA_TEXT = 20_000
"""Characters in all the formulas and rules of one model."""

Renaming = dict[str, str]


class Merger:
    """Builds `model`. What it cannot read goes to `faults`, and the names affected to `broken`."""

    def __init__(self, catalog: Catalog, loaded: LoadedSpec) -> None:
        assert loaded.spec
        self.catalog = catalog
        self.model = LinkedModel(loaded.spec, loaded)
        self.faults: list[Fault] = []
        self.broken: set[str] = set()
        self.incomplete = False
        """Something was lost whose names are unknown, so missing and unused names prove nothing."""
        self.unread: list[str] = []
        """The texts of the formulas that were lost to a fault."""
        self.declarations: list[tuple[str, dict[str, Any], Place]] = []
        self.places: dict[str, Place] = {}
        self.cited: list[tuple[str, Place]] = []
        self._included: set[tuple[str, tuple[tuple[str, str], ...]]] = set()
        self._text_budget = MAX_FORMULA_TEXT
        self._include(loaded, {}, ())

    def _include(self, loaded: LoadedSpec, renaming: Renaming, chain: tuple[str, ...]) -> None:
        self.faults += loaded.faults
        spec = loaded.spec
        for section, key in loaded.dropped:
            self.broken.add(renaming.get(str(key), str(key)))
            self.incomplete |= section in ("uses", "inputs", "optional") or (
                key == "*" and section in ("formulas", "symbols", "tables", "options")
            )
        if spec is None:
            self.incomplete = True
            return
        identity = (spec.id, tuple(sorted(renaming.items())))
        if identity in self._included:
            return
        self._included.add(identity)
        for index, use in enumerate(spec.uses):
            place = loaded.place("uses", index)
            if part := self._part(use.part, place, (*chain, spec.id)):
                inner = {old: renaming.get(new, new) for old, new in use.rename.items()}
                self._describe_renamed(inner, place)
                self._include(part, renaming | inner, (*chain, spec.id))
                if inner and not self.incomplete:
                    self._check_renamed(inner, use.part, place)
        self._add(loaded, spec, renaming)

    def _describe_renamed(self, renaming: Renaming, place: Place) -> None:
        """A shared symbol keeps its unit, meaning and sign under a new name, unless a spec says otherwise."""
        shared = self.catalog.symbols
        for old, new in renaming.items():
            if old in shared and new not in shared:
                self.declarations.insert(0, (new, shared[old].model_dump(include={"unit", "meaning", "sign"}), place))

    def _check_renamed(self, renaming: Renaming, part_id: str, place: Place) -> None:
        """A misspelt name would leave both uses of the part sharing one quantity."""
        model = self.model
        trees = (written.tree for step in model.steps.values() for written in step.expressions())
        names = {*self.places, *model.steps, *model.optional, *self.broken}
        names |= {name for tree in trees for name, _ in symbols_in(tree)}
        for old, new in renaming.items():
            if new not in names:
                message = f"the part '{part_id}' has no {old} to rename.{suggestion(old, names)}"
                self.faults.append(place.child("rename", old, KEY).fault(message))

    def _part(self, part_id: str, place: Place, chain: tuple[str, ...]) -> LoadedSpec | None:
        parts = self.catalog.ids("part")
        if part_id not in parts:
            problem = f"unknown part '{part_id}'.{suggestion(part_id, parts)} 'hydrareg list --parts' shows them all."
        elif part_id in chain:
            problem = f"parts use each other in a cycle: {' -> '.join((*chain, part_id))}"
        elif len(self._included) > MAX_PARTS:
            problem = f"a model may use {MAX_PARTS} parts"
        else:
            try:
                return self.catalog.load(self.catalog.find(part_id, place.document))
            except SpecError as error:
                self.faults += error.faults
                problem = f"the part '{part_id}' is defined twice"
        self.faults.append(place.fault(problem))
        self.incomplete = True
        return None

    def _add(self, loaded: LoadedSpec, spec: Spec, renaming: Renaming) -> None:
        model = self.model

        def renamed(name: str) -> str:
            return renaming.get(name, name)

        model.parts[spec.id] = spec
        model.documents.append(loaded.document)
        model.sources |= spec.sources
        model.flow += [name for name in map(renamed, spec.flow) if name not in model.flow]
        model.optional += [name for name in map(renamed, spec.optional) if name not in model.optional]
        model.velocity = renamed(spec.velocity) if spec.velocity else model.velocity
        model.results = list(map(renamed, spec.results)) or model.results
        model.needs = list(map(renamed, spec.relations.needs)) if spec.relations else model.needs
        self._cite(spec.source, spec.via, Place(loaded.document))
        for index, group in enumerate(spec.inputs):
            names = list(map(renamed, group))
            self.places |= dict.fromkeys(names, loaded.place("inputs", index))
            known = next((other for other in model.inputs if other[:1] == names[:1]), None)
            if known is not None:
                known += [name for name in names if name not in known]
            elif names:
                model.inputs.append(names)
        for name, symbol in spec.symbols.items():
            keys = symbol.model_dump(exclude_unset=True, exclude={"aliases", "latex"} if name in renaming else None)
            self.declarations.append((renamed(name), keys, loaded.place("symbols", name)))
        for name, option in spec.options.items():
            model.options[renamed(name)] = option
            self.places[renamed(name)] = loaded.place("options", name, KEY)
        for name, table in spec.tables.items():
            place = loaded.place("tables", name)
            if model.tables.setdefault(name, table) != table:
                self.faults.append(place.child(KEY).fault(f"a part already has a table '{name}'; rename this one"))
            self.places[f"{name}()"] = place.child(KEY)
            self._cite(table.source, table.via, place)
        reader = _FormulaReader(self, spec, renaming)
        for name, formula in spec.formulas.items():
            self._add_step(reader, renamed(name), formula, loaded.place("formulas", name))
        for section in ("limits", "validity"):
            for index, rule in enumerate(getattr(spec, section)):
                if linked := reader.rule(rule, loaded.place(section, index)):
                    getattr(model, section).append(linked)
        for index, text in enumerate(spec.relations.equations if spec.relations else []):
            if written := reader.read(text, loaded.place("relations", "equations", index), "equation"):
                model.equations.append(written)
        for shape in spec.sketch:
            model.sketch.append(shape.model_copy(update={"label": shape.label and renamed(shape.label)}))
        for index, example in enumerate(spec.examples):
            self._cite(example.source, [], loaded.place("examples", index))

    def _add_step(self, reader: "_FormulaReader", name: str, formula: Formula, place: Place) -> None:
        steps = self.model.steps
        if len(steps) >= MAX_FORMULAS or len(formula.cases or formula.values) > MAX_CASES:
            self.refuse_size(place.child(KEY), f"{MAX_FORMULAS} formulas of {MAX_CASES} cases each")
            return
        step = reader.step(name, formula, place)
        if step is None:
            self.broken.add(name)
            self.unread.append(str(formula.model_dump(exclude_unset=True).values()))
        elif name not in steps:
            steps[name] = step
        elif [w.text for w in step.expressions()] != [w.text for w in steps[name].expressions()]:
            message = f"the part '{steps[name].part.id}' already has a formula for {name}; remove or rename one"
            self.faults.append(place.child(KEY).fault(message))

    def _cite(self, source: str | None, via: list[str], place: Place) -> None:
        if source is not None:
            self.cited.append((Citation.of(source).key, place.child("source")))
        self.cited += [(key, place.child("via", index)) for index, key in enumerate(via)]

    def refuse_size(self, place: Place, limit: str) -> None:
        if not self.incomplete:
            self.faults.append(place.fault(f"a model may have {limit}"))
        self.incomplete = True

    def afford(self, text: str, place: Place) -> bool:
        self._text_budget -= len(text)
        if self._text_budget < 0:
            self.refuse_size(place, f"{MAX_FORMULA_TEXT} characters of formulas")
        return self._text_budget >= 0


class _FormulaReader:
    """Reads the formulas and rules of one spec, under the names that the model gives them."""

    def __init__(self, merger: Merger, spec: Spec, renaming: Renaming) -> None:
        self.merger = merger
        self.spec = spec
        self.renaming = renaming
        self.failures = 0

    def read(self, text: str | None, place: Place, kind: Kind = "value") -> Written | None:
        if text is None:
            return None
        try:
            tree = parse(text, kind) if self.merger.afford(text, place) else None
        except FormulaError as error:
            self.merger.faults.append(place.fault(str(error), error.offset))
            tree = None
        if tree is None:
            self.failures += 1
            self.merger.unread.append(text)
            return None
        for node in ast.walk(tree) if self.renaming else ():
            if isinstance(node, ast.Name):
                node.id = self.renaming.get(node.id, node.id)
            elif isinstance(node, ast.keyword) and node.arg:
                node.arg = self.renaming.get(node.arg, node.arg)
        return Written(unparse(tree) if self.renaming else " ".join(text.split()), tree, place)

    def citation(self, block: Formula | Case | Rule, place: Place) -> Citation | None:
        if block.source is not None:
            citation = Citation.of(block.source, block.diagram)
            self.merger.cited.append((citation.key, place.child("source")))
            return citation
        if self.spec.source is None:
            return None
        if block.diagram:
            return Citation(Citation.of(self.spec.source).key, "", block.diagram)
        return Citation.of(self.spec.source, self.spec.diagram[0] if len(self.spec.diagram) == 1 else None)

    def rule(self, rule: Rule, place: Place) -> LinkedRule | None:
        condition = self.read(rule.rule, place.child("rule"), "condition")
        when = self.read(rule.when, place.child("when"), "condition")
        return LinkedRule(condition, when, rule.note, self.citation(rule, place)) if condition else None

    def step(self, name: str, formula: Formula, place: Place) -> Step | None:
        failures = self.failures
        guard = self.read(formula.when, place.child("when"), "condition")
        if formula.cases:
            branches = [self.case(case, place.child("cases", index)) for index, case in enumerate(formula.cases)]
        elif formula.by:
            branches = [self.choice(formula.by, word, text, place) for word, text in formula.values.items()]
        else:
            branches = [self.branch(formula, place)]
        citation = self.citation(formula, place)
        return Step(name, formula, guard, branches, citation, self.spec, place) if self.failures == failures else None

    def branch(self, block: Formula | Case, place: Place) -> Branch:
        search = [self.read(block.start, place.child("start"))]
        search += [self.read(end, place.child("bracket", index)) for index, end in enumerate(block.bracket or ())]
        return Branch(
            value=self.read(block.value, place.child("value")),
            equation=self.read(block.solve, place.child("solve"), "equation"),
            search=tuple(filter(None, search)),
        )

    def case(self, case: Case, place: Place) -> Branch:
        branch = self.branch(case, place)
        branch.name, branch.label = case.name, case.label
        branch.citation = self.citation(case, place) if case.source or case.diagram else None
        branch.when = self.read(case.when, place.child("when"), "condition")
        return branch

    def choice(self, option: str, word: str, text: str, place: Place) -> Branch:
        when = self.read(f"{option} == {word!r}", place.child("values", word, KEY), "condition")
        return Branch(when=when, value=self.read(text, place.child("values", word)))
