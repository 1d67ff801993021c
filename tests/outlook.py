"""Writes a small Outlook .msg: a compound file whose streams all lie in its mini stream."""

import struct

FREE, END, FAT = 0xFFFFFFFF, 0xFFFFFFFE, 0xFFFFFFFD


def _storage(header, properties):
    """Streams by name. A property is a whole number, a text or bytes."""
    streams, table = {}, bytes(header)
    for number, value in properties.items():
        if isinstance(value, int):
            table += struct.pack("<HHIq", 3, number, 0, value)
            continue
        kind, data = (0x1F, value.encode("utf-16-le")) if isinstance(value, str) else (0x102, value)
        table += struct.pack("<HHIq", kind, number, 0, len(data))
        streams[f"__substg1.0_{number:04X}{kind:04X}"] = data
    return streams | {"__properties_version1.0": table}


def msg(subject, body=None, html=None, attachments=()):
    texts = {0x1A: "IPM.Note", 0x37: subject, 0x1000: body, 0x1013: html, 0x3FDE: 65001}
    tree = _storage(32, {number: value for number, value in texts.items() if value})
    for at, (name, content) in enumerate(attachments):
        tree[f"__attach_version1.0_#{at:08X}"] = _storage(
            8, {0x3705: 1, 0x3707: name, 0x3701: content}
        )
    return _compound(tree)


def _padded(data, size, filler=b"\0"):
    return data + filler * (-len(data) % size)


def _chain(first, count):
    return [*range(first + 1, first + count), END][:count]


def _compound(tree):
    entries, mini, mini_table = [], b"", []

    def enter(name, node):
        nonlocal mini
        at, entry = len(entries), {"name": name, "right": FREE, "child": FREE, "start": END}
        entries.append(entry)
        if isinstance(node, dict):
            children = [enter(n, node[n]) for n in sorted(node, key=lambda n: (len(n), n.upper()))]
            for left, right in zip(children, children[1:], strict=False):  # noqa: RUF007
                entries[left]["right"] = right
            entry.update(kind=1, child=children[0], size=0)
        else:
            assert len(node) < 4096
            entry.update(kind=2, start=len(mini_table), size=len(node))
            mini_table.extend(_chain(len(mini_table), -(-len(node) // 64)))
            mini += _padded(node, 64)
        return at

    enter("Root Entry", tree)
    entries[0].update(kind=5, start=1, size=len(mini))
    directory = b"".join(
        struct.pack(
            "<64sHBBIII36xIQ",
            e["name"].encode("utf-16-le"),
            *(2 * len(e["name"]) + 2, e["kind"], 1, FREE, e["right"], e["child"]),
            *(e["start"], e["size"]),
        )
        for e in entries
    )
    parts = [
        _padded(mini, 512),
        _padded(struct.pack(f"<{len(mini_table)}I", *mini_table), 512, b"\xff"),
        _padded(directory, 512),
    ]
    table, starts = [FAT], []
    for part in parts:
        starts.append(len(table))
        table += _chain(len(table), len(part) // 512)
    head = struct.pack(
        "<8s16xHHHHH6x9I",
        *(bytes.fromhex("d0cf11e0a1b11ae1"), 0x3E, 3, 0xFFFE, 9, 6),
        *(0, 1, starts[2], 0, 4096, starts[1], len(parts[1]) // 512, END, 0),
    )
    sectors = struct.pack(f"<{len(table)}I", *table)
    return _padded(head + bytes(4), 512, b"\xff") + _padded(sectors, 512, b"\xff") + b"".join(parts)
