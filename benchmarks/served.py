"""A request to the running page, against the same call of the library."""

import json
import re
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.client import HTTPConnection
from urllib.parse import urlencode

import expert
from benchmarks.timing import CONSULTATIONS, EXPERT, POULTRY, in_turns, report, timed

_CLIENTS, _REQUESTS_EACH = 8, 40


def _status(connection: HTTPConnection, path: str, body: object = None) -> int:
    connection.request("POST" if body else "GET", path, json.dumps(body) if body else None)
    reply = connection.getresponse()
    content = reply.read()
    if body and reply.status == 200 and json.loads(content)["status"] != "answered":
        raise SystemExit(f"{path} gave no advice.")
    return reply.status


def _against_library(
    name: str, request: Callable[[], int], call: Callable[[], expert.Answer]
) -> None:
    if request() != 200:
        raise SystemExit(f"The request for a {name} failed.")
    served, direct = in_turns(
        100, partial(timed, request), partial(timed, lambda: call().summary())
    )
    met = served <= 2 * direct + 5
    report(f"request, {name}", f"{served:.1f} / {direct:.1f} ms", "twice plus 5 ms", met)


def _errors_of_a_client(port: int, number: int) -> int:
    connection, cases = HTTPConnection("127.0.0.1", port), list(CONSULTATIONS.values())
    picked = (cases[(number + turn) % len(cases)] for turn in range(_REQUESTS_EACH))
    bodies = ({"topic": topic, "inputs": inputs} for topic, inputs in picked)
    return sum(_status(connection, "/api/consult", body) != 200 for body in bodies)


def served() -> None:
    command = [EXPERT, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
            request = partial(_status, HTTPConnection("127.0.0.1", port))
            question = partial(request, "/api/ask", {"question": POULTRY})
            _against_library("question", question, partial(expert.ask, POULTRY))
            for name, (topic, inputs) in CONSULTATIONS.items():
                consult = partial(request, "/api/consult", {"topic": topic, "inputs": inputs})
                _against_library(name, consult, partial(expert.consult, topic, inputs))
            page = f"/consult?{urlencode({'_question': POULTRY})}"
            pages = (partial(timed, partial(request, page + live)) for live in ("", "&_live"))
            report("the page; as one types", "{:.0f} ms; {:.0f} ms".format(*in_turns(15, *pages)))
            with ThreadPoolExecutor(_CLIENTS) as pool:
                errors = sum(pool.map(partial(_errors_of_a_client, port), range(_CLIENTS)))
            figures = f"{errors} errors in {_CLIENTS * _REQUESTS_EACH} requests"
            report(f"{_CLIENTS} clients at once", figures, "none", not errors)
        finally:
            server.terminate()
