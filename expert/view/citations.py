"""Marks for the sources of an explanation."""

from string import ascii_uppercase

from msgspec.structs import replace

from expert.core.values import Json
from expert.view.model import Citation, Explanation, Line, Passage
from expert.voice.current import tell, voice
from expert.voice.sources import cite_parts


def with_citations(passages: list[Passage], record: Json) -> Explanation:
    """Publications get numbers, and our policies letters."""
    sources = {source["cite"]: source for source in record["sources"].values()}
    own = {step["source"] for step in record["trace"] if step.get("origin") == "user"}
    citations: dict[str, Citation] = {}

    def mark(cite: str) -> str:
        if cite not in citations:
            source = sources.get(cite, {})
            citation = Citation("", "publication", cite, source.get("publication", cite))
            if cite in own:
                citation.kind = "own"
            elif source.get("reason"):
                citation.kind, citation.text = "policy", tell(source["reason"])
            policy = citation.kind == "policy"
            count = sum((other.kind == "policy") == policy for other in citations.values())
            citation.mark = (
                ascii_uppercase[count % 26] * (count // 26 + 1) if policy else f"{count + 1}"
            )
            citations[cite] = citation
        return citations[cite].mark

    # What a firm's own policy is called, and why it holds, is not for its customers.
    private = {cite for cite in own if sources.get(cite, {}).get("reason")}
    withheld = private if voice().audience == "customer" else set()

    def marked(line: Line) -> Line:
        marks = sorted(mark(cite) for cite in line.marks if cite not in withheld)
        return replace(line, marks=marks, grounds=[marked(ground) for ground in line.grounds])

    result = [
        Passage(
            passage.title,
            [marked(line) for line in passage.lines],
            passage.table and replace(passage.table, rows=[marked(r) for r in passage.table.rows]),
            passage.key,
        )
        for passage in passages
    ]
    return Explanation(result, list(citations.values()))


def by_work(citations: list[Citation]) -> dict[str, list[tuple[str, str]]]:
    """For each publication, the marks and names of its sections."""
    works: dict[str, list[tuple[str, str]]] = {}
    for citation in citations:
        work, _, section = cite_parts(citation.cite)
        works.setdefault(tell(work), []).append((citation.mark, tell(section)))
    return works
