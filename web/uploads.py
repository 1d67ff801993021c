"""An uploaded file, in memory. Its name is a label, and never a path."""

import re
from typing import NamedTuple

from starlette.datastructures import UploadFile
from starlette.requests import Request

from expert.core.errors import InputError


class Upload(NamedTuple):
    name: str
    content: bytes


async def upload_in(request: Request) -> Upload:
    async with request.form(max_files=1) as form:
        file = form.get("file")
        if not isinstance(file, UploadFile) or not file.filename:
            raise InputError("No file was sent. Choose one first.", "bad-value", "file")
        last = re.split(r"[/\\]", file.filename)[-1]
        name = re.sub(r"[^\w .()+-]", "_", last)[-60:].strip(" .") or "upload"
        return Upload(name, await file.read())
