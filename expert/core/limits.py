"""The sizes of input that are accepted. Front ends state them, and the readers hold to them."""

QUESTION_CHARACTERS = 20_000
POSITIONS = 50
VALUE_CHARACTERS = 500
RECORD_BYTES = 32 << 20
# An exported project, once unpacked.
EXPORT_BYTES = 512 << 20
# An enquiry that comes as a file, with all that is attached to it.
DOCUMENT_BYTES = 25 << 20
UNPACKED_BYTES = 100 << 20
PAGES = 50
MAIL_DEPTH = 3
ATTACHMENTS = 20
PDF_SECONDS = 20
