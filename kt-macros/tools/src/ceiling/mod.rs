//! The most that a push, a pop and a concatenation can cost: in each spine, as the theorems state it, and in a sequence.

mod bound;
mod paths;

pub use paths::{Bounds, Measure};

/// The root of a long value.
const ROOT: usize = 1;

/// A figure for each operation, at either end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Costs {
    /// In a push.
    pub push: usize,
    /// In a pop.
    pub pop: usize,
    /// In a concatenation.
    pub concat: usize,
}

impl Costs {
    /// The nodes that a sequence allocates, if its spine allocates these. It copies the spine's top node for each step.
    pub fn with_top(self) -> Self {
        let (push, pop): (usize, usize) = (1 + self.push, 1 + self.pop);
        // A seam may take a neighbour out. Its two chunks are pushed if an operand has no spine.
        Self { push, pop, concat: if self.concat == 0 { 0 } else { pop + 1 + self.concat.max(2 * push) } }
    }

    /// The allocations of any sort in a sequence, if its spine allocates these. The elements' own `Clone` is not counted.
    pub fn in_a_sequence(self) -> Self {
        let Self { push, pop, concat } = self.with_top();
        // A push makes two chunks, and a pop a chunk and a ledger where it leaves the spine alone. A seam becomes two
        // chunks, through up to four pieces that are cloned first. A join may try in place, and then make another root.
        Self {
            push: ROOT + 2 + push,
            pop: ROOT + pop.max(2),
            concat: if concat == 0 { 0 } else { 2 * ROOT + 6 + concat },
        }
    }
}

/// The ceilings of each spine that ships, in one measure. A concatenation that does not exist has 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ceilings {
    /// With its two layers.
    pub cadeque: Costs,
    /// With its two layers.
    pub deque: Costs,
    /// With none.
    pub cadeque_core: Costs,
    /// With none.
    pub deque_core: Costs,
    /// The row of a small capacity.
    pub flat: Costs,
}

impl Ceilings {
    /// Puts the functions together as `proof/rocq/Stack.v` does.
    pub fn new([deque, cadeque, flat, layer]: [&Bounds; 4], measure: Measure) -> Self {
        let call: usize = (measure == Measure::Calls).into();
        let cost = |bounds: &Bounds, function: &str| call + bounds.of(function, measure).at(0, 0);
        let core = |bounds: &Bounds| Costs {
            push: cost(bounds, "push_chunk"),
            pop: cost(bounds, "pop_chunk"),
            concat: cost(bounds, "join_around"),
        };
        let layered = |inner: Costs| {
            let cost = |function: &str| call + layer.of(function, measure).at(inner.push, inner.pop);
            let concat: usize = if inner.concat == 0 { 0 } else { cost("close_seam") + call + inner.concat };
            Costs { push: cost("push_member"), pop: cost("pop_member"), concat }
        };
        let in_place = |operation: &str| cost(deque, &format!("{operation}_in_place")) + cost(deque, operation);
        let (cadeque_core, deque_core): (Costs, Costs) =
            (core(cadeque), Costs { push: in_place("push"), pop: in_place("pop"), concat: 0 });
        let [cadeque, deque]: [Costs; 2] = [cadeque_core, deque_core].map(|core| layered(layered(core)));
        Self { cadeque, deque, cadeque_core, deque_core, flat: core(flat) }
    }

    /// With the names that `proof/rocq/Theorems.v` gives them.
    pub fn named(self) -> [(&'static str, Costs); 5] {
        [
            ("Cadeque", self.cadeque),
            ("Deque", self.deque),
            ("CadequeCore", self.cadeque_core),
            ("DequeCore", self.deque_core),
            ("Flat", self.flat),
        ]
    }
}
