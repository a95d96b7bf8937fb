"""Accounts for all that surrounds the records: a collection, or a reply of OAI-PMH or SRU."""

from collections import deque
from collections.abc import Mapping

from marcsmith.records.limits import MAX_DEPTH
from marcsmith.records.marcxml.conformance import attribute_faults
from marcsmith.records.marcxml.markup import MARCXCHANGE, attributes_of, declarations, unescaped
from marcsmith.records.model import ReadFault, Refusal, fault
from marcsmith.records.other_serializations import refusal_of_element

# The roles of elements. An element's role follows from its name and its parent's role.
DOCUMENT, COLLECTION = "document", "collection"
# The place of one record in a reply
HOLDER = "holder"
OAI_LIST = "oai-list"
# Of no known envelope
WRAPPER = "wrapper"
# Where the specification allows anything; a text; and what the specification does not allow
_ANY, _VALUE, _FOREIGN = "any", "value", "foreign"


def _roles(role: str, names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), role)


_ENVELOPES = {"collection": COLLECTION, "OAI-PMH": "oai", "searchRetrieveResponse": "sru"}
_CHILDREN: Mapping[str, Mapping[str, str]] = {
    "oai": _roles(_VALUE, "responseDate request error")
    | _roles(OAI_LIST, "ListRecords GetRecord")
    | _roles(_ANY, "Identify ListIdentifiers ListMetadataFormats ListSets"),
    OAI_LIST: {"record": "oai-item", "resumptionToken": _VALUE},
    "oai-item": {"header": "oai-header", "metadata": HOLDER, "about": _ANY},
    "oai-header": _roles(_VALUE, "identifier datestamp setSpec"),
    "sru": {"records": "sru-list", "diagnostics": "diagnostics"}
    | _roles(_VALUE, "version numberOfRecords nextRecordPosition resultCountPrecision")
    | _roles(_VALUE, "resultSetId resultSetIdleTime resultSetTTL")
    | _roles(_ANY, "echoedSearchRetrieveRequest extraResponseData")
    | _roles(_ANY, "facetedResults searchResultAnalysis"),
    "sru-list": {"record": "sru-item"},
    "sru-item": {"recordData": HOLDER, "extraRecordData": _ANY}
    | _roles(_VALUE, "recordSchema recordPacking recordXMLEscaping")
    | _roles(_VALUE, "recordIdentifier recordPosition"),
    "diagnostics": {"diagnostic": "diagnostic"},
    "diagnostic": _roles(_VALUE, "uri details message"),
}
_OPEN_TO_ALL = (DOCUMENT, HOLDER, WRAPPER)
_ITEMS, _REPLIES = ("oai-item", "sru-item"), ("oai", "sru")
_NOTHING_MATCHES = "noRecordsMatch"
_MAX_TEXT = 200


class Element:
    def __init__(
        self, name: bytes, role: str, namespaces: Mapping[str, str], attributes: Mapping[str, str]
    ) -> None:
        self.name, self.role = name, role
        self.local = name.rpartition(b":")[2].decode("utf-8", "replace")
        # Those in force inside it
        self.namespaces, self.attributes = namespaces, attributes
        # The start of its text
        self.text = b""
        self.has_record = False
        # What the elements inside it have said, by their names
        self.facts: dict[str, str] = {}

    @property
    def words(self) -> str:
        return " ".join(unescaped(self.text.decode("utf-8", "replace")).split())


class Envelope:
    """Is told of each tag, text and record in turn, and adds to `faults`."""

    def __init__(self) -> None:
        self.open = [Element(b"", DOCUMENT, {}, {})]
        self.faults: deque[ReadFault] = deque()
        self.root: str | None = None
        self.has_records = False
        # Of the reply at hand
        self.items = self.deletions = 0
        # Why there are no records, should there be none
        self.refusal: Refusal | None = None
        self.is_rightly_empty = False

    def enter(self, name: bytes, markup: bytes) -> None:
        if self.open[-1].role == _FOREIGN:
            known = next(each.role for each in reversed(self.open) if each.role != _FOREIGN)
            if name.rpartition(b":")[2].decode("latin-1") in _CHILDREN.get(known, ()):
                self._leave_foreign()
        parent = self.open[-1]
        if len(self.open) > MAX_DEPTH:
            raise Refusal("nested-file", limit=MAX_DEPTH)
        namespaces = {**parent.namespaces, **declarations(markup)} if markup else parent.namespaces
        element = Element(name, _FOREIGN, namespaces, attributes_of(markup) if markup else {})
        local, prefix = element.local, name.rpartition(b":")[0].decode("utf-8", "replace")
        namespace = namespaces.get(prefix, "")
        if not self.has_records and (refusal := refusal_of_element(local, namespace)):
            raise refusal
        element.role = self._role(local, parent.role)
        self.root = self.root or name.decode("utf-8", "replace")
        self.open.append(element)
        if element.role in _REPLIES:
            self.items = self.deletions = 0
        if prefix and prefix not in namespaces and element.role != COLLECTION:
            self.faults.append(fault("unbound-prefix", name.decode("utf-8", "replace")))
        if markup:
            is_slim = element.role == COLLECTION and namespace not in MARCXCHANGE
            self.faults += attribute_faults(local, element.attributes, namespaces, is_slim)

    def enter_item(self, identifier: bytes) -> None:
        """All at once, an item of OAI-PMH up to the place of its record."""
        namespaces = self.open[-1].namespaces
        item = Element(b"record", "oai-item", namespaces, {})
        item.facts["identifier"] = identifier[:_MAX_TEXT].decode("utf-8", "replace").strip()
        self.open += [item, Element(b"metadata", HOLDER, namespaces, {})]

    def leave(self, name: bytes) -> None:
        """Elements that were left open within it end too."""
        if self.open[-1].name == name or any(each.name == name for each in self.open):
            while self._close().name != name:
                pass

    def record(self) -> None:
        self.has_records = True
        if self.open[-1].role == _FOREIGN:
            self._leave_foreign()
        for each in reversed(self.open):
            if each.has_record:
                break
            each.has_record = True

    @property
    def may_hold_records(self) -> bool:
        return self.open[-1].role in (HOLDER, WRAPPER, _FOREIGN)

    def text(self, text: bytes) -> bool:
        """False where no text belongs."""
        element = self.open[-1]
        if element.role not in (_VALUE, _ANY, _FOREIGN, HOLDER, WRAPPER):
            return False
        if element.has_record and element.role != _ANY:
            return False
        if len(element.text) < _MAX_TEXT:
            element.text += text[:_MAX_TEXT]
        return True

    def finish(self) -> None:
        while len(self.open) > 1:
            self._close()
        if not self.has_records and (self.refusal or not self.is_rightly_empty):
            root = self.root or ""
            kind = "spreadsheet" if root.endswith("Workbook") else "other-xml"
            raise self.refusal or Refusal(kind, root)

    def _role(self, name: str, parent: str) -> str:
        if parent not in _OPEN_TO_ALL:
            return _ANY if parent == _ANY else _CHILDREN.get(parent, {}).get(name, _FOREIGN)
        if name in ("diagnostic", "diagnostics") and self._nearest(HOLDER):
            return name
        return _ENVELOPES.get(name, WRAPPER)

    def _leave_foreign(self) -> None:
        """An element such as HTML's `<br>` is never closed, and must not hide what follows it."""
        while (
            self.open[-1].role == _FOREIGN and self.open[-1].namespaces == self.open[-2].namespaces
        ):
            self._close()

    def _nearest(self, *roles: str) -> Element | None:
        return next((each for each in reversed(self.open) if each.role in roles), None)

    def _close(self) -> Element:
        element = self.open.pop()
        parent, role = self.open[-1], element.role
        if role == _VALUE:
            self._take_value(element, parent)
        elif role == "oai-header":
            parent.facts |= element.facts | {"status": element.attributes.get("status", "")}
        elif role == _FOREIGN and parent.role == _FOREIGN:
            parent.text = (parent.text + b" " + element.text)[:_MAX_TEXT]
        elif role == _FOREIGN:
            self._tell_foreign(element)
        elif role in (WRAPPER, HOLDER):
            self._close_wrapper(element, parent)
        elif role == "diagnostic":
            self._close_diagnostic(element)
        elif role in _ITEMS:
            self._close_item(element)
        elif role in _REPLIES:
            self._close_reply(element)
        elif role == _ANY and parent.role == "oai":
            self.refusal = self.refusal or Refusal("other-request", element.local)
        return element

    def _take_value(self, element: Element, parent: Element) -> None:
        name, words, attributes = element.local, element.words, element.attributes
        if name == "error":
            code = attributes.get("code", "")
            if code == _NOTHING_MATCHES:
                parent.facts[code] = words
            else:
                self._server_says(fault("server-failed", None, text=_joined(code, words)))
            return
        reply = self._nearest("oai") if name == "resumptionToken" else None
        (reply or parent).facts[name] = words
        if reply:
            reply.facts["total"] = attributes.get("completeListSize", "")
        elif name == "request" and "resumptionToken" in attributes:
            parent.facts["resumed"] = attributes["resumptionToken"]

    def _tell_foreign(self, element: Element) -> None:
        kind = "foreign-element-text" if element.words else "foreign-element"
        name = element.name.decode("utf-8", "replace")[:_MAX_TEXT]
        self.faults.append(fault(kind, element.words or name, name=name, parent=self._parent_name))

    @property
    def _parent_name(self) -> str:
        return self.open[-1].name.decode("utf-8", "replace")[:_MAX_TEXT]

    def _close_wrapper(self, element: Element, parent: Element) -> None:
        """`other` is the first thing in it that is no record."""
        name = element.name.decode("utf-8", "replace")[:_MAX_TEXT]
        if element.has_record and element.text and element.words:
            self.faults.append(fault("stray-text", element.words, parent=name))
        other = element.facts.get("other")
        if not element.has_record:
            other = f"<{name}>" if element.role == WRAPPER else other or element.words
        if element.role == HOLDER and element.has_record and other:
            self.faults.append(fault("beside-record", other, parent=name))
        elif parent.role == DOCUMENT and element.has_record:
            self.faults.append(fault("unknown-envelope", name))
        elif other:
            parent.facts.setdefault("other", other)

    def _close_diagnostic(self, element: Element) -> None:
        said = _joined(*(element.facts.get(each, "") for each in ("message", "details", "uri")))
        item = self._nearest("sru-item")
        if item:
            item.facts["diagnostic"] = said
        self._server_says(fault("server-withheld" if item else "server-warns", None, text=said))

    def _server_says(self, found: ReadFault) -> None:
        self.faults.append(found)
        self.refusal = self.refusal or Refusal("server-refused", None, **found.details)

    def _close_item(self, item: Element) -> None:
        self.items += 1
        facts = item.facts
        if facts.get("status") == "deleted":
            self.deletions += 1
        elif not item.has_record and "diagnostic" not in facts:
            known_as = facts.get("identifier") or facts.get("recordIdentifier")
            other = facts.get("other")
            name = known_as or facts.get("recordPosition") or str(self.items)
            self.faults.append(fault("other-item" if other else "empty-item", other, item=name))
            self.refusal = self.refusal or Refusal("other-items" if other else "no-records", other)

    def _close_reply(self, reply: Element) -> None:
        facts = reply.facts
        given = facts.get("total") or facts.get("numberOfRecords") or ""
        total = int(given) if given.isascii() and given.isdigit() and len(given) < 19 else None
        if self.deletions:
            self.faults.append(fault("deletions", count=self.deletions))
        if total is not None and total > self.items:
            self.faults.append(fault("page-of", count=self.items, total=total))
        elif facts.get("resumptionToken") or facts.get("resumed"):
            self.faults.append(fault("page"))
        elif not (self.items or reply.has_record) and (total == 0 or _NOTHING_MATCHES in facts):
            self.faults.append(fault("nothing-matches"))
        says_why = total is not None or _NOTHING_MATCHES in facts or facts.get("resumptionToken")
        self.is_rightly_empty |= bool(self.deletions or says_why)


def _joined(*parts: str) -> str:
    return "; ".join(filter(None, parts))
