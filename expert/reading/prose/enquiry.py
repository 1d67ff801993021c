"""An enquiry, cut up once, and read as the inputs of any one topic."""

from functools import cached_property
from itertools import groupby

from msgspec import Struct
from msgspec.structs import replace

from expert.core.errors import InputError
from expert.core.messages import Message, Term
from expert.core.topics import Topic
from expert.core.words import plain, quoted
from expert.loading.knowledge import Knowledge
from expert.reading.prose import leftovers
from expert.reading.prose.bind_names import NameBinder, bind_flags
from expert.reading.prose.bind_patterns import bind_patterns, bind_together
from expert.reading.prose.claims import Board, Strength
from expert.reading.prose.contact import mark_contact
from expert.reading.prose.durations import take_durations
from expert.reading.prose.figure_claims import claim_figures
from expert.reading.prose.figure_units import place_figures
from expert.reading.prose.frames import frame
from expert.reading.prose.glance import Glance
from expert.reading.prose.mentions import Clause, Mention
from expert.reading.prose.mixed_names import join_mixtures
from expert.reading.prose.open_names import take_unknown_names
from expert.reading.prose.page import Page, Span
from expert.reading.prose.scanner import Scanner
from expert.reading.prose.segments import Segment, cut_up
from expert.reading.prose.settle import settle
from expert.reading.prose.small_talk import set_small_talk_aside
from expert.reading.prose.text import Text
from expert.reading.prose.tokens import Dictionary, Token, dictionary, tokenise
from expert.reading.prose.withdrawals import withdraw
from expert.reading.quantities.digits import DecimalMark, decimal_mark_in
from expert.reading.quantities.grammar import settle_figures
from expert.reading.quantities.rates import divide
from expert.reading.request import Entry, Request

# In a longer text, a word that is one letter off is more often another word than a slip.
_TYPOS_UP_TO = 240


class Reading(Struct):
    board: Board
    # A figure that its input refuses. It is raised only if this topic is the one asked about.
    error: InputError | None = None

    def says(self, role: str, name: str | None = None) -> bool:
        mentions = (m for clause in self.board.clauses for m in clause.mentions if not m.denied)
        return any(m.has(role, name) for m in mentions)

    def states(self, name: str) -> bool:
        """With "!" after the name, a mere suggestion does not count."""
        least = Strength.FITTING if name.endswith("!") else Strength.SUGGESTED
        claims = self.board.claims.get(name.rstrip("!"), ())
        return any(c.strength >= least for c in claims) or name in self.board.request.unclear


def _german_spans(
    words: Dictionary, segments: list[Segment], tokens: dict[Span, list[Token]]
) -> set[Span]:
    found: set[Span] = set()
    for _, sentence in groupby(segments, lambda segment: segment.sentence):
        spans = [segment.span for segment in sentence]
        if words.is_german([token for span in spans for token in tokens[span]], margin=1):
            found.update(spans)
    return found


class Enquiry:
    def __init__(
        self, knowledge: Knowledge, typed: str, mark: DecimalMark = "", final: bool = True
    ):
        """Unless it is `final`, the text is a value or a trial, and no second look is taken."""
        self._final, self._readings = final, dict[str, Reading]()
        self._knowledge, self.text = knowledge, Text(typed)
        words = dictionary(knowledge)
        self._grammar = words.grammar
        page = Page(self.text.plain, words)
        self._segments, self._kept = cut_up(page), page.text
        spans = [span for s in self._segments for span in (s.label, s.span) if span]
        tokens = {span: tokenise(self._kept, *span) for span in dict.fromkeys(spans)}
        everything = [token for found in tokens.values() for token in found]
        for token in everything:
            token.key = page.shortened.get(token.end, token.key)
        german = words.is_german(everything)
        typos = final and len(typed) <= _TYPOS_UP_TO
        # A German enquiry may come inside an English mail.
        in_german = set() if german else _german_spans(words, self._segments, tokens)
        self._tokens = {
            span: words.mend(found, german or span in in_german, typos)
            for span, found in tokens.items()
        }
        self._shown_mark = decimal_mark_in(self._kept) or mark
        english = any(token.key in words.grammar["english"] for token in everything)
        self.mark: DecimalMark = self._shown_mark or ("," if german else "." if english else "")

    @cached_property
    def sentences(self) -> dict[int, str]:
        groups = (list(same) for _, same in groupby(self._segments, lambda s: s.sentence))
        return {
            same[0].sentence: self._kept[(same[0].label or same[0].span)[0] : same[-1].span[1]]
            for same in groups
        }

    def leave_out(self, sentences: set[int]) -> None:
        self._segments = [s for s in self._segments if s.sentence not in sentences]
        self._readings = {}

    @property
    def is_inline_reply(self) -> bool:
        """Whether new lines stand between quoted ones, time and again."""
        lines = (line.lstrip() for line in self.text.plain.splitlines() if line.strip())
        return sum(quoted for quoted, _ in groupby(lines, lambda line: line[0] == ">")) > 2

    @property
    def quoted_sentences(self) -> set[int]:
        return {segment.sentence for segment in self._segments if segment.quoted}

    @cached_property
    def glance(self) -> Glance:
        return Glance(self._knowledge, self._tokens.values())

    def reading(self, topic: str) -> Reading:
        """It is kept, since the choice of a topic and of positions ask for it often."""
        if topic not in self._readings:
            self._readings[topic] = self.read_as(self._knowledge.topics[topic])
        return self._readings[topic]

    def clauses(self, topic: Topic, clues: bool = False) -> list[Clause]:
        scanner, clauses = Scanner(self._knowledge, topic, self.mark, clues), list[Clause]()
        label: list[Mention] = []
        units: tuple[str, ...] = ()
        for segment in self._segments:
            if segment.label is None:
                label, units = [], ()
            elif segment.opens_label:
                label, units = self._label(scanner, self._tokens[segment.label])
                units = () if self._is_postscript(segment) else units
            mentions = settle_figures(self._knowledge, scanner.scan(self._tokens[segment.span]))
            for figure in (m for m in mentions if m.is_figure and units):
                self._lend(figure, units)
            opening = label if segment.opens_label else []
            if opening or mentions:
                reply = self._reply(segment.span) if segment.opens_label else ""
                previous = clauses[-1] if clauses else None
                clause = Clause(opening + mentions, segment.sentence, label, segment.quoted)
                clause.previous, clause.reply = previous, reply
                clause.asks = self._kept.startswith("?", segment.span[1])
                clauses.append(clause)
        return clauses

    def _is_postscript(self, segment: Segment) -> bool:
        """Before a sentence, "PS:" is no horsepower."""
        value = self._tokens[segment.span]
        label = plain(self._kept[slice(*segment.label or (0, 0))])
        return label in self._grammar["postscript"] and not (value and value[0].is_number)

    def _lend(self, figure: Mention, units: tuple[str, ...]) -> None:
        """Give a figure the unit of its label."""
        if figure.units:
            divide(
                self._knowledge.compiled, figure, tuple(u for u in units if u.startswith("per "))
            )
            return
        for end in filter(None, (figure, figure.low)):
            end.units, end.used = units, False

    def _label(
        self, scanner: Scanner, tokens: list[Token]
    ) -> tuple[list[Mention], tuple[str, ...]]:
        count, units = scanner.label_unit(tokens)
        whole = scanner.scan(tokens)
        # "Starts per hour" may be a phrase of its own.
        known = count and whole[-1].has("cue") and whole[-1].start < tokens[count - 1].end
        label = whole if known or not units else scanner.scan(tokens[:count])
        if known and all(unit.startswith("per ") for unit in units):
            units = ()
        # "L:" says what "L =" does.
        if count == 1 and (symbol := f"{tokens[0].key} =") in self._knowledge.lexicon:
            label = scanner.scan([replace(tokens[0], key=symbol)])
        for mention in label:
            mention.in_label = True
        return label, units

    def _reply(self, span: Span) -> str:
        value = plain(self._kept[span[0] : span[1]][:60].partition("(")[0].strip(" .:="))
        if not value or value in self._grammar["unknown"]:
            return "blank"
        if value in self._grammar["denial"] and value not in self._grammar["indifferent"]:
            return "no"
        return next(
            (
                word
                for word in ("yes", "no")
                if value in self._grammar[word] and not value.isdecimal()
            ),
            "",
        )

    def board(self, topic: Topic) -> Board:
        request = Request(topic.name)
        return Board(
            self._knowledge,
            topic,
            self.text,
            self.clauses(topic),
            self.mark,
            bool(self._shown_mark),
            request,
        )

    def read_as(self, topic: Topic, stated: dict[str, list[Entry]] | None = None) -> Reading:
        return self.bind(replace(self.board(topic), stated=stated or {}))

    def _note_later_figures(self, board: Board) -> None:
        """A speed does not bear on the choice of a belt, and is no alarm: a wider topic has it."""
        topic, words = board.topic, board.mentions()
        left = {m.start: m for m in words if m.is_figure and m.units and not (m.input or m.used)}
        if board.stated or not left or any(spec.reading.background for spec in board.number_inputs):
            return
        topics = self._knowledge.topics.values()
        wider = (t for t in topics if t is not topic and t.widens(topic))
        other = min(wider, key=lambda t: len(t.inputs), default=None)
        if not (other and any(s.unit and s.reading.background for s in other.inputs.values())):
            return
        for name, claims in self.read_as(other).board.claims.items():
            spec = other.inputs[name]
            for claim in claims if spec.reading.background else ():
                # A bare "40 mm" may be the size of the goods.
                sure = claim.strength > Strength.FITTING or spec.reading.single
                if sure and (figure := left.get(claim.mention.start)):
                    figure.used = True
                    board.note(
                        Message(
                            "{typed} is no input of this choice. "
                            "The {label} is checked in a {topic} calculation.",
                            typed=board.quote(figure),
                            label=Term(spec.label),
                            topic=Term(other.name),
                        )
                    )

    def bind(self, board: Board) -> Reading:
        set_small_talk_aside(board)
        join_mixtures(board)
        take_unknown_names(board)
        goods = [spec.choices for spec in board.topic.inputs.values() if spec.reading.wrapped_in]
        frame(board.clauses, goods[0] if goods else "")
        mark_contact(board)
        take_durations(self._knowledge, board.topic, board.clauses)
        choices = (spec.choices for spec in board.topic.inputs.values() if spec.choices)
        if any(self._knowledge.vocabulary(name).patterns for name in choices):
            clues = self.clauses(board.topic, clues=True)
            frame(clues, "")
            bind_patterns(board, clues)
        try:
            NameBinder(board).bind()
            bind_flags(board)
            bind_together(board)
            claim_figures(board, place_figures(board))
            settle(board)
        except InputError as error:
            return Reading(board, error)
        withdraw(board)
        if self._final:
            self._note_later_figures(board)
        leftovers.report(board)
        for token in (
            token for tokens in self._tokens.values() for token in tokens if token.corrected
        ):
            if not any(token.text in words for words in board.request.unread):
                board.note(
                    Message(
                        "{typed} read as {word}.", typed=quoted(token.text), word=quoted(token.key)
                    )
                )
        return Reading(board)
