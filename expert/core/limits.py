"""The sizes of input that are accepted. Front ends state them, and the readers hold to them."""

QUESTION_CHARACTERS = 20_000
VALUE_CHARACTERS = 500
RECORD_BYTES = 32 << 20
