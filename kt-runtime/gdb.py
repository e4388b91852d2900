"""Has gdb show a sequence as its elements. It only reads memory, so it works on a core dump too.

It follows the layouts in src/raw. `.ci/run debugger` holds it to them.
"""

from typing import Iterator, List, NamedTuple, Optional, Tuple

import gdb

# The bits of a handle's state.
NO_CHUNK: int = 1 << 8
NOT_COUNTED: int = 1 << 9
FLIPPED: int = 1 << 10
BACK_SHIFT: int = 12

# The roles of an allocation.
CHUNK: int = 0
SEGMENT: int = 4
BUNDLE: int = 5

WIDEST_BUNDLE: int = 32


class Run(NamedTuple):
    """A chunk, and how many elements are hidden at each side of it."""

    chunk: int
    front: int = 0
    back: int = 0


class Memory:
    """The allocations of a value. Each starts with a count, a length, six bytes of details and a role."""

    def __init__(self, word: int) -> None:
        self.word: int = word
        self.header: int = 2 * word + 8
        self.order: str = "big" if "big" in gdb.execute("show endian", to_string=True) else "little"

    def number(self, address: int, size: int, order: Optional[str] = None) -> int:
        return int.from_bytes(gdb.selected_inferior().read_memory(address, size), order or self.order)

    def word_at(self, address: int) -> int:
        return self.number(address, self.word)

    def length(self, node: int) -> int:
        return self.word_at(node + self.word)

    def details(self, node: int, size: int, order: Optional[str] = None) -> int:
        return self.number(node + 2 * self.word, size, order)

    def role(self, node: int) -> int:
        return self.number(node + self.header - 2, 1) & 15

    def children(self, node: int, tail: int) -> List[Tuple[int, int]]:
        """Each child, with what belongs in its hole. `tail` belongs in that of `node`."""
        if self.role(node) == BUNDLE:
            members: int = node + self.header + 4 * WIDEST_BUNDLE
            return [(self.word_at(members + place * self.word), 0) for place in range(self.details(node, 2))]
        plan: int = self.details(node, 6, "little")
        # A zero in the plan stands for the hole. So does its end, if the hole comes last.
        entries: List[int] = []
        while plan or tail:
            if plan & 15:
                entries.append(self.word_at(node + self.header + ((plan & 15) - 1) * self.word))
            else:
                entries.append(tail)
                tail = 0
            plan >>= 4
        rest: Iterator[int] = iter(entries)
        return [(child, next(rest) if self.role(child) == SEGMENT else 0) for child in rest]

    def chunks(self, top: int, step: int) -> Iterator[Run]:
        waiting: List[Tuple[int, int]] = [(top, 0)] if top else []
        while waiting:
            node, tail = waiting.pop()
            if self.role(node) == CHUNK:
                yield Run(node)
            else:
                waiting.extend(self.children(node, tail)[::-step])


class Printer:
    def __init__(self, value: gdb.Value) -> None:
        handle: gdb.Value = value["stored"]["handle"]
        self.element: gdb.Type = value.type.strip_typedefs().template_argument(0)
        self.memory: Memory = Memory(handle["pointer"].type.sizeof)
        self.pointer: int = int(innermost(handle["pointer"]))
        self.state: int = int(innermost(handle["state"]))
        self.front: int = self.state & 255
        self.back: int = self.state >> BACK_SHIFT
        self.step: int = -1 if self.state & FLIPPED else 1
        is_empty: bool = self.state & (NO_CHUNK | NOT_COUNTED) == NO_CHUNK | NOT_COUNTED
        self.len: int = 0 if is_empty else self.memory.length(self.pointer) - self.front - self.back

    def to_string(self) -> str:
        return f"Sequence(size={self.len})"

    def display_hint(self) -> str:
        return "array"

    def children(self) -> Iterator[Tuple[str, gdb.Value]]:
        elements = (element for run in self._runs() for element in self._elements(run))
        return ((f"[{index}]", element) for index, element in zip(range(self.len), elements))

    def _runs(self) -> Iterator[Run]:
        if not self.state & NO_CHUNK:
            yield Run(self.pointer, self.front, self.back)
            return
        first, last = [self._end(0, self.front, 0), self._end(1, 0, self.back)][:: self.step]
        yield first
        yield from self.memory.chunks(self.memory.word_at(self.pointer + 6 * self.memory.word), self.step)
        yield last

    def _end(self, side: int, front: int, back: int) -> Run:
        """A root has a count, a length, two ends of two words each, and the spine."""
        view: int = self.pointer + (2 + 2 * side) * self.memory.word
        hidden: int = self.memory.number(view + self.memory.word, 4)
        return Run(self.memory.word_at(view), front + (hidden & 0xFFFF), back + (hidden >> 16))

    def _elements(self, run: Run) -> Iterator[gdb.Value]:
        if not run.chunk:
            return
        head: int = self.memory.header + self.memory.word
        slots: int = run.chunk + head + -head % max(self.element.alignof, 1)
        start: int = self.memory.details(run.chunk, 4)
        for slot in range(start + run.front, start + self.memory.length(run.chunk) - run.back)[:: self.step]:
            yield gdb.Value(slots + slot * self.element.sizeof).cast(self.element.pointer()).dereference()


def innermost(value: gdb.Value) -> gdb.Value:
    while value.type.strip_typedefs().code == gdb.TYPE_CODE_STRUCT:
        value = value[value.type.strip_typedefs().fields()[0]]
    return value


def printer_for(value: gdb.Value) -> Optional[Printer]:
    name: str = value.type.strip_typedefs().tag or ""
    return Printer(value) if name.startswith("kt_runtime::api::sequence::value::Sequence<") else None


gdb.current_objfile().pretty_printers.append(printer_for)
