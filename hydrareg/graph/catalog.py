"""All the spec files of a registry, by id."""

from functools import cached_property

from hydrareg.errors import Fault, SpecError
from hydrareg.files import BUILT_IN, Snapshot
from hydrareg.spec.document import Document
from hydrareg.spec.formulas import Symbol
from hydrareg.spec.loader import LoadedSpec, read_document, validate
from hydrareg.spec.presentation import Source


def is_built_in(document: Document) -> bool:
    return document.file.is_relative_to(BUILT_IN)


class Catalog:
    """Every file is read for its id, but validated only when it is needed."""

    def __init__(self, files: Snapshot) -> None:
        self.documents = [read_document(file, data) for file, data in files.items()]
        self.by_id: dict[str, list[Document]] = {}
        for document in self.documents:
            self.by_id.setdefault(self.id_of(document), []).append(document)
        self._loaded: dict[Document, LoadedSpec] = {}

    @staticmethod
    def id_of(document: Document) -> str:
        return document.header("id") or document.file.stem

    def ids(self, kind: str) -> list[str]:
        return sorted(name for name, found in self.by_id.items() if (found[0].header("kind") or "model") == kind)

    def load(self, document: Document) -> LoadedSpec:
        if document not in self._loaded:
            self._loaded[document] = validate(document)
        return self._loaded[document]

    def clashes(self, spec_id: str, document: Document) -> list[Fault]:
        """A fault in `document` for each other file that has its id."""
        message = f"the id '{spec_id}' is used by both {document.file} and "
        others = (other for other in self.by_id[spec_id] if other is not document)
        return [document.fault(("id",), f"{message}{other.file}; give one of them another id") for other in others]

    def find(self, spec_id: str, user: Document | None = None) -> Document:
        """The one file with this id. A user's file never gets between a built-in model and its parts."""
        first, *others = self.by_id[spec_id]
        if others and not (user and is_built_in(user) and is_built_in(first)):
            raise SpecError.of(self.clashes(spec_id, others[-1]))
        return first

    @cached_property
    def libraries(self) -> list[LoadedSpec]:
        loaded = (self.load(document) for document in self.documents if document.header("kind") == "library")
        return [library for library in loaded if not library.faults]

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        """The shared symbols. The first definition of a name stands, and built-in files come first."""
        specs = (library.spec for library in reversed(self.libraries) if library.spec)
        return {name: symbol for spec in specs for name, symbol in spec.symbols.items()}

    @cached_property
    def sources(self) -> dict[str, Source]:
        specs = (library.spec for library in reversed(self.libraries) if library.spec)
        return {key: source for spec in specs for key, source in spec.sources.items()}
