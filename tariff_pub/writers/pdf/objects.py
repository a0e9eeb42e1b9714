"""The PDF file itself: numbered objects, packed and indexed."""

import zlib
from hashlib import sha256

_OBJECTS_PER_STREAM = 200


def string(words: str) -> str:
    """A PDF text string, in hexadecimal UTF-16 so that nothing needs escaping."""
    return f"<feff{words.encode('utf-16-be', 'replace').hex()}>"


def references(numbers: list[int]) -> str:
    """References to numbered objects, as they stand in an array."""
    return " ".join([f"{number} 0 R" for number in numbers])


class Objects:
    """Collects a file's indirect objects. Each method that adds one gives its number."""

    def __init__(self) -> None:
        self._count = 0
        self._plain: list[tuple[int, str]] = []
        self._file = bytearray(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._index: dict[int, tuple[int, int, int]] = {0: (0, 0, 0xFFFF)}

    def reserve(self) -> int:
        """A number for an object that must be referred to before it is written."""
        self._count += 1
        return self._count

    def add(self, body: str, number: int = 0) -> int:
        """Adds an object that is not a stream, under a reserved `number` or a new one."""
        number = number or self.reserve()
        self._plain.append((number, body))
        return number

    def stream(self, content: bytes, entries: str = "", compress: bool = True, number: int = 0) -> int:
        """Writes a stream object. `entries` go into its dictionary."""
        number = number or self.reserve()
        if compress:
            content, entries = zlib.compress(content, 3), f"{entries}/Filter/FlateDecode"
        self._index[number] = 1, len(self._file), 0
        self._file += f"{number} 0 obj\n<<{entries}/Length {len(content)}>>\nstream\n".encode()
        self._file += content + b"\nendstream\nendobj\n"
        return number

    def finish(self, catalog: int, info: int) -> bytes:
        """Writes the object streams and the cross-reference stream, and gives the whole file."""
        for first in range(0, len(self._plain), _OBJECTS_PER_STREAM):
            self._pack(self._plain[first : first + _OBJECTS_PER_STREAM])
        # From the content, not the clock, so that the same input gives the same bytes.
        identity = sha256(self._file).hexdigest()[:32]
        number, start = self.reserve(), len(self._file)
        self._index[number] = 1, start, 0
        # A cross-reference stream: each entry is 1 byte of type, 5 of place and 2 of order, as /W says.
        index = b"".join(
            [(kind << 56 | place << 16 | order).to_bytes(8) for _, (kind, place, order) in sorted(self._index.items())]
        )
        entries = f"/Type/XRef/W[1 5 2]/Size {number + 1}/Root {catalog} 0 R/Info {info} 0 R"
        self.stream(index, f"{entries}/ID[<{identity}><{identity}>]", number=number)
        return bytes(self._file) + f"startxref\n{start}\n%%EOF\n".encode()

    def _pack(self, objects: list[tuple[int, str]]) -> None:
        stream, offset, offsets = self.reserve(), 0, []
        for order, (number, body) in enumerate(objects):
            self._index[number] = 2, stream, order
            offsets.append(f"{number} {offset}")
            offset += len(body) + 1
        header = " ".join(offsets) + "\n"
        content = header + "\n".join([body for _, body in objects])
        self.stream(content.encode("ascii"), f"/Type/ObjStm/N {len(objects)}/First {len(header)}", number=stream)
