"""Whether a record can come from the version and the knowledge that it names."""

import re
from collections.abc import Iterator

from expert.audit.parts import quoted_parts, releases
from expert.core.messages import Message
from expert.core.values import Json
from expert.core.version import VERSION
from expert.core.words import quoted
from expert.loading.folders import whole_hash

# Their records give the knowledge's hash without its two parts.
_WITH_A_BARE_HASH = ("0.1.0", "0.2.0", "0.3.0")
_HASH = re.compile("[0-9a-f]{64}")


def misstated_origin(record: Json, shipped_today: str) -> Iterator[str]:
    version, hashes = record["version"], record["knowledge"]
    if version != VERSION and version not in releases():
        yield Message(
            "version: no release {version} is known here. If it is a newer one, upgrade.",
            version=quoted(version),
        )
    elif _is_of_another_release(record, shipped_today):
        yield Message("version: release {version} did not write this record.", version=version)
    whole = whole_hash(hashes.get("shipped", hashes["hash"]), hashes.get("own"))
    without_own = "shipped" in hashes and not hashes.get("own")
    if (
        hashes["hash"] != whole
        or not _HASH.fullmatch(whole)
        or (without_own and any(step.get("origin") for step in record["trace"]))
    ):
        yield Message("knowledge.hash: it does not fit the rest of the record.")


def _is_of_another_release(record: Json, shipped_today: str) -> bool:
    version, hashes = record["version"], record["knowledge"]
    if ("shipped" in hashes) == (version in _WITH_A_BARE_HASH):
        return True
    if version == VERSION:
        return False
    named = releases()[version]
    others = [release for name, release in releases().items() if name != version]
    if hashes.get("shipped", hashes["hash"]) in (shipped_today, *(r.get("hash") for r in others)):
        return True
    shipped = {name: rule for name, rule in record["rules"].items() if not rule["own"]}
    rules = quoted_parts({"rules": shipped, "relations": {}, "sources": {}, "trace": []})
    strangers = {part.fingerprint for part in rules}.difference(named["parts"])
    return any(not strangers.isdisjoint(release["parts"]) for release in others)
