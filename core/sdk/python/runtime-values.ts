/** The Python SDK's values, records and filters, which are the same for every schema. */
export const VALUES = `from __future__ import annotations

import dataclasses
import datetime
import decimal
import zoneinfo
from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar, Generic, Self, TypedDict, TypeVar

T = TypeVar("T")
P = TypeVar("P", bound="Record")
R = TypeVar("R", bound="Record")


@dataclasses.dataclass(frozen=True)
class GeoPoint:
    latitude: float
    longitude: float


def read_point(value: Mapping[str, float]) -> GeoPoint:
    return GeoPoint(value["latitude"], value["longitude"])


def read_datetime(value: str) -> datetime.datetime:
    """Python keeps microseconds; the exact text stays in the record's \`raw\`."""
    moment, _, region = value.partition(" ")
    parsed = datetime.datetime.fromisoformat(moment)
    return parsed.replace(tzinfo=zoneinfo.ZoneInfo(region)) if region else parsed


def read_as_is(value: Any) -> Any:
    return value


def to_json(value: Any) -> Any:
    if isinstance(value, Instance):
        return value.id
    if isinstance(value, Record):
        return to_json(value.raw)
    if isinstance(value, GeoPoint):
        return dataclasses.asdict(value)
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, decimal.Decimal):
        return format(value, "f")
    if isinstance(value, int) and abs(value) >= 2**53:
        return str(value)
    if isinstance(value, Mapping):
        return {name: to_json(item) for name, item in value.items()}
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [to_json(item) for item in value]
    return value


class Unset:
    """A parameter that is left out, which differs from one given as None."""


UNSET = Unset()


class MissingValue(AttributeError):
    """A required property was masked, or was not selected."""


@dataclasses.dataclass(frozen=True)
class Record:
    """\`raw\` holds the JSON as it came, under the names of the schema."""

    raw: Mapping[str, Any]

    def _required(self, name: str, read: Callable[[Any], T]) -> T:
        if name not in self.raw:
            raise MissingValue(f"{name} is masked, or was not selected.")
        return read(self.raw[name])

    def _optional(self, name: str, read: Callable[[Any], T]) -> T | None:
        value = self.raw.get(name)
        return None if value is None else read(value)

    def _many(self, name: str, read: Callable[[Any], T]) -> list[T]:
        return [read(item) for item in self.raw.get(name) or []]


class Instance(Generic[P]):
    """An object or a link. Its \`id\` is opaque, and survives renames and changes of key."""

    _type: ClassVar[str]
    _properties: Callable[[Mapping[str, Any]], P]
    _classes: ClassVar[dict[str, Any]] = {}

    def __init__(self, raw: Mapping[str, Any]) -> None:
        self.raw = raw
        self.id: str = raw["id"]
        self.type: str = raw["type"]
        self.masked: list[str] = raw.get("masked", [])
        self.properties: P = self._properties(raw["properties"])

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "_type" in vars(cls):
            Instance._classes.setdefault(cls._type, cls)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self.raw == other.raw

    def __hash__(self) -> int:
        return hash(self.id)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.id!r}, {self.properties.raw!r})"


class Link(Instance[P], Generic[P, R]):
    _players: Callable[[Mapping[str, Any]], R]

    @property
    def players(self) -> R:
        return self._players(self.raw.get("players", {}))


class Unknown(Instance[Record]):
    """Of a type that was added after this SDK was generated."""

    _properties = Record


def read_instance(raw: Mapping[str, Any], fallback: Any = Unknown) -> Any:
    return Instance._classes.get(raw["type"], fallback)(raw)


class Filter(TypedDict, Generic[T], total=False):
    """\`in\` is a keyword, so that operator is spelt \`one_of\`."""

    eq: T
    ne: T
    one_of: Sequence[T]
    present: bool


class RangeFilter(Filter[T], total=False):
    lt: T
    lte: T
    gt: T
    gte: T


class TextFilter(RangeFilter[T], total=False):
    contains: str
    starts_with: str


@dataclasses.dataclass(frozen=True)
class Invocation:
    id: str
    action: str
    target: Mapping[str, str]
    actor: str
    at: datetime.datetime
    version: str
    parameters: Mapping[str, Any]
    masked: list[str]
    changes: list[Mapping[str, Any]]
    reverts: str | None
    reverted_by: str | None
    replayed: bool

    @classmethod
    def read(cls, raw: Mapping[str, Any]) -> Self:
        known = {field.name: raw.get(field.name) for field in dataclasses.fields(cls)}
        values: dict[str, Any] = {
            **known,
            "at": read_datetime(raw["at"]),
            "reverted_by": raw["revertedBy"],
        }
        return cls(**values)
`;
