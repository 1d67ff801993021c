import pytest

from expert import KnowledgeError
from expert.core.files import KnowledgeFile
from expert.language import expressions, safe_yaml
from expert.language.compiler import compile_draft
from expert.language.documents import Draft

BASE = """\
sources: {policy: {title: Policy, policies: {inputs: why}}}
units:
  mm: {kind: length, pint: millimeter}
  m: {kind: length, pint: meter}
tables:
  size: {source: policy, says: "{name}", key: [name], rows: [[a, 1, 2]],
         columns: [name, width mm, length m]}
facts: {big: [name], small: [name]}
public: {facts: [big, small]}
"""
RULE = """\
rules:
  - id: t.big
    when:
      - size: {name: $name, width: $width, length: $length}
      - test: width > 0
    then: {big: $name}
    says: "{name} is big."
    source: policy
"""


def compiled(text):
    files = [
        KnowledgeFile("base.yaml", BASE.encode(), False),
        KnowledgeFile("x.yaml", text.encode(), True),
    ]
    return compile_draft(Draft(files), "")


def test_what_follows_from_tables_alone_is_derived_at_compile_time():
    assert "big" in compiled(RULE).facts


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("- size:", "- sise:", "x.yaml:4: unknown fact 'sise'. Did you mean 'size'?"),
        (
            "width: $width",
            "widht: $width",
            "x.yaml:4: unknown field of 'size': 'widht'. Did you mean 'width'?",
        ),
        ("width > 0", "wdth > 0", "x.yaml:5: unknown variable 'wdth'. Did you mean 'width'?"),
        ("width > 0", "width > length", "x.yaml:5: the units do not fit: mm against m"),
        ("width > 0", "$width > 0", "without '$'"),
        ("{big: $name}", "{big: $nam}", "x.yaml:6: unknown variable 'nam'"),
        ("{big: $name}", "{size: $name}", "is a table"),
        (
            "{name} is",
            "{nmae} is",
            "x.yaml:7: unknown variable in the text: 'nmae'. Did you mean 'name'?",
        ),
        ("says:", "say:", "x.yaml:7: unknown key 'say'. Did you mean 'says'?"),
        ("    source: policy\n", "", "x.yaml:2: a rule needs 'source'"),
        (
            "source: policy",
            "source: polcy",
            "x.yaml:8: unknown source 'polcy'. Did you mean 'policy'?",
        ),
        (
            "    source:",
            "    says: again\n    source:",
            "x.yaml:8: duplicate key 'says', first at x.yaml:7",
        ),
        (
            "test: width > 0",
            "not: {big: $name}",
            "x.yaml:2: a cycle through negation or grouping: t.big -> t.big",
        ),
        ("rules:", "format: 2\nrules:", "newer format"),
    ],
)
def test_a_fault_is_refused_with_its_place_and_the_nearest_name(old, new, message):
    with pytest.raises(KnowledgeError) as caught:
        compiled(RULE.replace(old, new))
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "tables: {size: {source: policy, add: [[a, 3, 4]]}}",
            "already has the row name = a, at base.yaml:6",
        ),
        ("tables: {size: {source: policy, replace: [[b, 3, 4]]}}", "has no row name = b"),
        ("tables: {size: {source: policy, add: [[b, 3]]}}", "has 3 cells: name, width, length"),
        ("tables: {size: {source: policy, add: [[b, 3 mm, 4]]}}", "takes a bare number in mm"),
        ("tables: {size: {add: [[b, 3, 4]]}}", "needs 'source'"),
        ("tables: {size: {source: policy, says: x, columns: [a]}}", "already defined"),
        ("tables: {new: {source: policy, says: x, columns: [a mmm]}}", "unknown unit 'mmm'"),
        ("vocabulary: {v: {words: {a: [same], b: [Same]}}}", "already means 'a'"),
        ("units: {x: {kind: length, pint: 9**9**9}}", "write 'pint' as unit names"),
        ("units: {x: {kind: length, pint: second}}", "Cannot convert"),
        (RULE + RULE.partition("\n")[2], "already stands at x.yaml:2"),
        ("- a list", "must be a mapping"),
    ],
)
def test_a_clash_or_a_misshapen_table_is_an_error(text, message):
    with pytest.raises(KnowledgeError, match=r"^x\.yaml:\d+") as caught:
        compiled(text)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "x.__class__",
        "x[0]",
        "(lambda: 1)()",
        "[y for y in x]",
        "f'{x}'",
        "open('f')",
        "9**9**9",
        "x + 9**9**9",
        "1e999",
        "1 / 0",
        "(" * 250 + "1" + ")" * 250 + "+",
        "1+" * 290 + "1",
        "x" + "<(x<x<x)" * 60,
    ],
)
def test_an_expression_cannot_run_code_or_grow_without_bound(text):
    with pytest.raises(KnowledgeError, match="x:1"):
        expressions.parse(text, ["x"], "x:1")


LAUGHS = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 20)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: !!python/object/apply:os.getcwd []", "tags"),
        (LAUGHS, "aliases expand too far"),
        ("a: &a [*a]", "no finished anchor"),
        ("[" * 30, "nested too deeply"),
        ("[" * 5000, "nest"),
        ("a: 1\n---\nb: 2", "one document"),
        ("a: [1", "not valid YAML"),
        ("a: \x01", "control characters"),
    ],
    ids=lambda value: value[:12],
)
def test_yaml_is_untrusted(text, message):
    with pytest.raises(KnowledgeError, match=message):
        safe_yaml.load(text, "x.yaml")


def test_yaml_keeps_words_and_codes_as_text():
    loaded = safe_yaml.load("on: [no, 010, 3a, 1:30, 2020-01-01, 1.5, true, ~]", "x")
    assert loaded == {"on": ["no", "010", "3a", "1:30", "2020-01-01", 1.5, True, None]}
