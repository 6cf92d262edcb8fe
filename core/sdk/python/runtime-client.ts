/** The Python SDK's requests and paging, which are the same for every schema. */
export const CLIENT = `from __future__ import annotations

import dataclasses
import json
import time
import urllib.error
import urllib.parse
import urllib.request
import uuid
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, Generic, TypeVar

from .values import Instance, Invocation, Unset, read_instance, to_json

T = TypeVar("T")
Where = TypeVar("Where", bound=Mapping[str, object])
Name = TypeVar("Name", bound=str)

_OPERATORS = {"one_of": "in", "starts_with": "startsWith"}


class EomError(Exception):
    """The server refused a request."""

    def __init__(self, status: int, body: bytes) -> None:
        try:
            error = dict(json.loads(body)["error"])
        except (ValueError, KeyError, TypeError):
            error = {}  # A proxy answered, not EOM Studio.
        super().__init__(error.get("message", f"The server answered {status}."))
        self.status = status
        self.code: str = error.get("code", "UNKNOWN")
        self.details: Mapping[str, Any] = error.get("details", {})


class VersionWarning(UserWarning):
    """The Space is at another major version than this SDK."""


def _given(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


@dataclasses.dataclass(frozen=True)
class Connection:
    url: str
    token: str = dataclasses.field(repr=False)
    space: str
    version: str
    branch: str | None
    retries: int
    timeout: float

    def request(
        self,
        path: Sequence[str],
        query: Mapping[str, Any] | None = None,
        body: Mapping[str, Any] | None = None,
        idempotency_key: str | None = None,
    ) -> Any:
        segments = [urllib.parse.quote(part, safe="") for part in [self.space, *path]]
        address = "/".join([self.url.rstrip("/"), "api/v1/spaces", *segments])
        search = urllib.parse.urlencode(_given({**(query or {}), "branch": self.branch}))
        request = urllib.request.Request(
            f"{address}?{search}" if search else address,
            data=None if body is None else json.dumps(to_json(_given(body))).encode(),
            headers=_given({"Content-Type": "application/json", "Idempotency-Key": idempotency_key}),
        )
        # The token must not follow a redirect to another host.
        request.add_unredirected_header("Authorization", f"Bearer {self.token}")
        return self._send(request, 0)

    def _send(self, request: urllib.request.Request, attempt: int) -> Any:
        try:
            with urllib.request.urlopen(request, timeout=self.timeout) as response:
                self._check_version(response.headers.get("EOM-Version"))
                return json.load(response)
        except urllib.error.HTTPError as error:
            self._check_version(error.headers.get("EOM-Version"))
            if error.code not in (429, 503) or attempt >= self.retries:
                raise EomError(error.code, error.read()) from None
            wait = error.headers.get("Retry-After", "")
        time.sleep(min(int(wait) if wait.isdigit() else 2**attempt, 60))
        return self._send(request, attempt + 1)

    def _check_version(self, published: str | None) -> None:
        major = self.version.split(".")[0]
        if published and major not in ("0", published.split(".")[0]):
            message = f"This SDK is of version {self.version}, but the Space is at {published}."
            warnings.warn(message, VersionWarning)


@dataclasses.dataclass(frozen=True)
class Page(Generic[T]):
    """\`next\` is the cursor of the next page, and None on the last."""

    items: list[T]
    total: int
    next: str | None


class Results(Generic[T]):
    """Nothing is fetched until it is asked for. Iterating goes through every page."""

    def __init__(self, load: Callable[[str | None], Any], read: Callable[[Any], T]) -> None:
        self._load = load
        self._read = read

    def page(self, cursor: str | None = None) -> Page[T]:
        raw = self._load(cursor)
        return Page([self._read(item) for item in raw["items"]], raw["total"], raw["next"])

    def first(self) -> T | None:
        return next(iter(self), None)

    def all(self) -> list[T]:
        return list(self)

    def __iter__(self) -> Iterator[T]:
        page = self.page()
        yield from page.items
        while page.next is not None:
            page = self.page(page.next)
            yield from page.items


class ObjectSet(Generic[T, Where, Name]):
    """The objects of one type and of its subtypes."""

    _class: ClassVar[type[Instance[Any]]]

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._path = ["objects", self._class._type]

    def get(self, id: str) -> T:
        return self._read(self._connection.request([*self._path, id]))

    def list(
        self,
        where: Where | None = None,
        *,
        order_by: Name | None = None,
        descending: bool = False,
        select: Sequence[Name] | None = None,
        page_size: int | None = None,
    ) -> Results[T]:
        """All conditions of \`where\` must hold. A page has 1 to 1,000 objects; 100 by default."""
        filters: Mapping[str, Any] = where or {}
        direction = "desc" if descending else "asc"
        body = {
            "where": {
                name: {_OPERATORS.get(key, key): value for key, value in conditions.items()}
                for name, conditions in filters.items()
            },
            "orderBy": order_by and {"property": order_by, "direction": direction},
            "select": select,
            "limit": page_size,
        }
        path = [*self._path, "query"]
        return Results(
            lambda cursor: self._connection.request(path, body={**body, "cursor": cursor}),
            self._read,
        )

    def _read(self, raw: Any) -> T:
        item: T = read_instance(raw, self._class)
        return item

    def _follow(self, origin: object, way: str, link: str, **query: object) -> Results[Any]:
        path = [*self._path, to_json(origin), way, link]
        return Results(
            lambda cursor: self._connection.request(path, {**query, "cursor": cursor}),
            read_instance,
        )


class Actions:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def _run(
        self, action: str, target: object, parameters: Mapping[str, object], key: str | None
    ) -> Invocation:
        given = {name: value for name, value in parameters.items() if not isinstance(value, Unset)}
        answer = self._connection.request(
            ["actions", action],
            body={"target": target, "parameters": given},
            idempotency_key=key or str(uuid.uuid4()),
        )
        return Invocation.read(answer)


class Client:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def invocations(
        self, *, object: str | None = None, action: str | None = None
    ) -> Results[Invocation]:
        """The actions that were run, newest first."""
        query = {"object": object, "action": action}
        return Results(
            lambda cursor: self._connection.request(["invocations"], {**query, "cursor": cursor}),
            Invocation.read,
        )

    def revert(self, invocation: Invocation | str) -> Invocation:
        """Undoes an action. It is refused if what the action changed has changed since."""
        id = invocation if isinstance(invocation, str) else invocation.id
        return Invocation.read(self._connection.request(["invocations", id, "revert"], body={}))
`;
