"""The commands of a session, as its help and its errors name them."""

from expert.core.messages import Message

HOW, WHY, TRACE, MORE = Message("how"), Message("why"), Message("trace"), Message("more")
UNKNOWN, BACK, REFINE = Message("unknown"), Message("back"), Message("refine")
HELP, QUIT, POSITION = Message("help"), Message("quit"), Message("position")
WHY_NOT_SMALLER = Message("why not smaller")
# These are understood in any translation. The longer ones need their words in the table `replies`.
ONE_WORD = (HOW, WHY, TRACE, MORE, UNKNOWN, BACK, REFINE, HELP, QUIT, POSITION)


def why_not(thing: str) -> Message:
    return Message("why not {thing}", thing=thing)


def what_is(thing: str) -> Message:
    return Message("what is {thing}", thing=thing)


def what_if(change: str) -> Message:
    return Message("what if {change}", change=change)


def forget(thing: str) -> Message:
    return Message("forget {thing}", thing=thing)


def save(file: str) -> Message:
    return Message("save {file}", file=file)
