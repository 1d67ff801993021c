"""What people read in place of a survey's codes. CSV and JSON keep the codes."""

from expert.core.messages import Message

STATUSES = {
    "answered": Message("answered"),
    "none-fits": Message("none-fits"),
    "needs-input": Message("needs-input"),
    "invalid": Message("invalid"),
}
LEVELS = {"alert": Message("alert"), "caution": Message("caution"), "note": Message("note")}
COLUMN_NAMES = {
    "status": Message("status"),
    "recommendation": Message("recommendation"),
    "key figures": Message("key figures"),
    "warnings": Message("warnings"),
    "reason": Message("reason"),
    "assumptions": Message("assumptions"),
}
ROLE_NAMES = {
    "topic": Message("topic"),
    "question": Message("question"),
    "description": Message("description"),
    "unit": Message("unit"),
}
