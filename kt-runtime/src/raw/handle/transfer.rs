//! Moves elements out of old values into new ones, in an operation that may fail after it has built their spines.
//!
//! While the results are drafted, no element moves. A chunk that is to receive some, an *heir*, already has its length,
//! but records a *vacant* type, which drops nothing and refuses to clone. Nothing can read or write an heir: drafts have a
//! brand of their own, which stands for no type, and the transfer keeps a share in it. A draft that fails is just dropped.
//!
//! If it succeeds, the transfer checks that nothing but itself and the operands, which it then drops, can see what moves.

use core::mem;
use core::ops::Range;

use super::long::Long;
use super::words::Handle;
use crate::raw::chunks::{Chunk, Element, ElementType, Sole, View};
use crate::raw::fault::fault;
use crate::raw::list::List;
use crate::raw::memory::{Fallible, Storage};
use crate::raw::side::Side;

/// Enough for a splice: four moves for each of two seams, two for each of two results, and two ranges that stay.
const MOST_ORDERS: usize = 14;
/// Enough for a donor for each of those moves, and six heirs.
const MOST_CHUNKS: usize = 18;

/// Elements for a new chunk.
pub struct Gathered<'a, 'd, M: Storage> {
    pub view: &'a View<'d, M>,
    pub range: Range<usize>,
    /// Whether they are moved rather than cloned. Then the view is a whole chunk.
    pub moves: bool,
    /// If they move out of an operand's spine: a position of their chunk in that spine.
    pub position: usize,
}

/// What becomes of some elements of a chunk, their *donor*. Those of a donor's that no order covers are leaked.
#[derive(Clone, Copy)]
struct Order {
    /// The number of that chunk, which does not change while we hold it.
    donor: u8,
    /// The first and the last of the elements. No other order has any of them.
    bounds: [u16; 2],
    /// The number of the chunk that they go to. It is the donor's own if they stay.
    heir: u8,
    /// The index in the heir of as many vacant slots, which no other order has.
    offset: u16,
}

impl Order {
    #[inline]
    fn range(self) -> Range<usize> {
        self.bounds[0].into()..usize::from(self.bounds[1]) + 1
    }
}

#[cold]
fn refuse() -> ! {
    fault("a transfer cannot make such a move")
}

struct Orders<'d, M: Storage> {
    /// One share in each donor and heir, with its [position](Gathered::position).
    chunks: List<(Chunk<'d, M>, usize), MOST_CHUNKS>,
    /// In the order in which they were made.
    list: List<Order, MOST_ORDERS>,
    /// How many heirs lack some of their orders, since `gather` failed or is under way.
    unfinished: usize,
}

pub struct Transfer<'a, 'd, M: Storage> {
    /// The brand's own type, if it is known. If not, only chunks that record one type can be merged.
    element: Option<&'static ElementType>,
    /// None if nothing may move. They are only borrowed, so a draft cannot drop them and be left alone with an heir.
    orders: Option<&'a mut Orders<'d, M>>,
}

/// Two values, either of which may be empty.
type Pair<'t, S, M> = [Handle<'t, S, M>; 2];

impl<'t, M: Storage> Transfer<'_, 't, M> {
    /// For an operation whose operands stay. It clones all that it is given, so its results need no brand of their own.
    #[inline]
    pub fn cloning() -> Self {
        Self { element: None, orders: None }
    }

    /// Has `draft` build two values from the two operands. The first then replaces the first operand, and the second is
    /// returned. The second operand is left empty. If `draft` fails or panics, the operands stay as they were.
    ///
    /// It panics, with nothing moved, if `draft` has asked for an element twice, or for one that another value can see.
    #[inline]
    pub fn run<S>(
        element: Option<Element<'t, M>>,
        operands: [&mut Handle<'t, S, M>; 2],
        draft: impl for<'d> FnOnce(&mut Transfer<'_, 'd, M>, [&Handle<'d, S, M>; 2]) -> Fallible<Pair<'d, S, M>>,
    ) -> Fallible<Handle<'t, S, M>> {
        let element: Option<&'static ElementType> = element.map(Element::described);
        let mut orders: Orders<'t, M> = Orders { chunks: List::EMPTY, list: List::EMPTY, unfinished: 0 };
        // To `draft`, which must work for any brand, this one is new.
        let results = draft(&mut Transfer { element, orders: Some(&mut orders) }, [operands[0], operands[1]])?;
        Ok(orders.commit(element, operands, results))
    }

    /// One chunk of all of `parts`, in order, with no room to spare. There is one at least, and none is empty.
    pub fn gather(&mut self, parts: &[Gathered<'_, 't, M>]) -> Fallible<Chunk<'t, M>> {
        let recorded = |part: &Gathered<'_, 't, M>| part.view.element().unwrap_or_else(|| refuse());
        let element: &'static ElementType = self.element.unwrap_or_else(|| recorded(&parts[0]));
        let (mut len, mut is_heir): (usize, bool) = (0, false);
        for part in parts {
            if self.element.is_none() && !recorded(part).is_same(element) {
                refuse();
            }
            len = len.saturating_add(part.view.run().slice(part.range.clone()).len());
            is_heir |= part.moves && self.orders.is_some();
        }
        let fill = |chunk: &mut Sole<'_, 't, M>| {
            for part in parts {
                let (own, count): (&ElementType, usize) = (recorded(part), part.range.len());
                let first: *const u8 = part.view.run().slice(part.range.clone()).first(own);
                // An heir drops nothing, so only clones that need no drop can go straight into it.
                let is_cloned: bool = !is_heir || !(part.moves || own.needs_drop());
                // SAFETY: the clones are of the chunk's type or a subtype. In an heir, any slot may stay unwritten.
                unsafe {
                    chunk.write(Side::Back, count, |slots| {
                        if is_cloned {
                            own.clone_run(first, slots, count);
                        }
                    });
                }
            }
        };
        // SAFETY: it is the brand's type, or the one that all the parts record. An heir is returned only once its orders are listed.
        // Any other chunk is vacant only if a part is, and then `fill` panics: a vacant type refuses even to clone nothing.
        let chunk: Chunk<'t, M> =
            unsafe { Chunk::build_as(if is_heir { element.vacant() } else { element }, [0, len], fill) }?;
        let Some(orders) = self.orders.as_mut().filter(|_| is_heir) else { return Ok(chunk) };
        orders.unfinished += 1;
        let (heir, mut offset): (u8, usize) = (orders.number_of(&chunk, 0), 0);
        for part in parts {
            if part.moves {
                orders.add(part, Some(heir), offset);
            } else if part.view.needs_drop() {
                let view: &View<'t, M> = &part.view.copy(part.range.clone())?.into();
                orders.add(&Gathered { view, range: 0..part.range.len(), ..*part }, Some(heir), offset);
            }
            offset += part.range.len();
        }
        orders.unfinished -= 1;
        Ok(chunk)
    }

    /// Arranges for the chunk of `part` to lose all its other elements when the transfer commits. A result may then have
    /// that chunk as a whole end. False if the part does not move, or the chunk already keeps another.
    pub fn keep(&mut self, part: &Gathered<'_, 't, M>) -> bool {
        let address: usize = part.view.run().slice(part.range.clone()).address();
        let Some(orders) = self.orders.as_mut().filter(|_| part.moves) else { return false };
        if orders.find(address).is_some_and(|donor| orders.kept(donor).is_some()) {
            return false;
        }
        orders.add(part, None, 0);
        true
    }
}

impl<'t, M: Storage> Orders<'t, M> {
    #[inline]
    fn find(&self, address: usize) -> Option<u8> {
        self.chunks.all().iter().position(|(chunk, _)| chunk.address() == address).map(|number| number as u8)
    }

    /// It is listed if it was not.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn number_of(&mut self, chunk: &Chunk<'t, M>, position: usize) -> u8 {
        self.find(chunk.address()).unwrap_or_else(|| {
            self.chunks.push((chunk.clone(), position));
            (self.chunks.all().len() - 1) as u8
        })
    }

    #[inline]
    fn chunk(&self, number: u8) -> &Chunk<'t, M> {
        &self.chunks.all().get(usize::from(number)).unwrap_or_else(|| refuse()).0
    }

    #[inline]
    fn kept(&self, donor: u8) -> Option<Range<usize>> {
        self.list.all().iter().find(|order| order.donor == donor && order.heir == donor).map(|order| order.range())
    }

    /// The range has been checked against the view. So it fits in a chunk, as does the offset.
    #[inline(never)]
    fn add(&mut self, part: &Gathered<'_, 't, M>, heir: Option<u8>, offset: usize) {
        let Some(donor) = part.view.whole().filter(|_| !part.range.is_empty()) else { refuse() };
        let (donor, bounds) =
            (self.number_of(donor, part.position), [part.range.start as u16, (part.range.end - 1) as u16]);
        let overlaps =
            |other: &Order| other.donor == donor && bounds[0] <= other.bounds[1] && other.bounds[0] <= bounds[1];
        if self.list.all().iter().any(overlaps) {
            refuse();
        }
        self.list.push(Order { donor, bounds, heir: heir.unwrap_or(donor), offset: offset as u16 });
    }

    #[inline(never)]
    fn commit<S>(
        &mut self,
        element: Option<&'static ElementType>,
        mut operands: [&mut Handle<'t, S, M>; 2],
        mut results: Pair<'t, S, M>,
    ) -> Handle<'t, S, M> {
        // A bit for the number of each.
        let donors: u32 = self.list.all().iter().fold(0, |bits, order| bits | 1 << order.donor);
        let is_donor = |number: u8| donors >> number & 1 == 1;
        for ((chunk, position), number) in self.chunks.all().iter().zip(0..) {
            // A ledger would take the word in which an heir is to record its type.
            let is_sound: bool = !(chunk.has_ledger() && chunk.is_vacant())
                && (!is_donor(number) || is_exclusive(chunk, *position, &mut operands, &mut results));
            if !is_sound {
                refuse();
            }
        }
        if self.unfinished > 0 {
            refuse();
        }
        for order in self.list.all().iter().filter(|order| order.heir != order.donor) {
            // A donor that is an heir too has been filled by earlier orders, so its type is not vacant any more. It is no
            // other transfer's heir, or that would be an owner that we do not know.
            let (donor, range): (&Chunk<'t, M>, Range<usize>) = (self.chunk(order.donor), order.range());
            let element: &'static ElementType = element.unwrap_or_else(|| donor.element());
            let first: *const u8 = donor.run().slice(range.clone()).first(element);
            // SAFETY: the donor gives them up below. The heir has been in drafts alone, which stay on this thread and are
            // not borrowed. All its orders are carried out before any code of the user's runs.
            unsafe { self.chunk(order.heir).fill(order.offset.into(), first, range.len(), element) };
        }
        for ((donor, _), number) in self.chunks.all().iter().zip(0..).filter(|&(_, number)| is_donor(number)) {
            let kept: Range<usize> = self.kept(number).unwrap_or_default();
            // SAFETY: its other owners are a whole end of a result, and an operand, which from now on is only dropped.
            // That needs no true weights.
            let mut donor: Sole<'_, 't, M> = unsafe { donor.seize() };
            donor.forget(Side::Back, donor.len() - kept.end);
            donor.forget(Side::Front, kept.start);
        }
        let ([first, second], [replacement, result]) = (operands, results);
        let spent: Pair<'t, S, M> = [first.replace(replacement), mem::take(second)];
        // Our shares go first, so that the operands drop their elements in order.
        self.chunks.clear();
        drop(spent);
        result
    }
}

/// Whether we know each owner of `donor`, beside our own share: one end of a result, and one place in an operand.
#[inline]
fn is_exclusive<'t, S, M: Storage>(
    donor: &Chunk<'t, M>,
    position: usize,
    operands: &mut [&mut Handle<'t, S, M>; 2],
    results: &mut Pair<'t, S, M>,
) -> bool {
    let address: usize = donor.address();
    let is_in_spine =
        |long: &mut Long<'t, S, M>| long.spine.find_unshared(position).is_some_and(|chunk| chunk.address() == address);
    let mut is_in_operand = || {
        operands.iter_mut().any(|operand| has_own_end(operand, address))
            || operands.iter_mut().any(|operand| operand.long_mut().is_some_and(is_in_spine))
    };
    // The count is read after the paths are found unshared. Otherwise another thread could clone the chunk through a shared
    // root in between.
    let known: usize = 1 + usize::from(results.iter_mut().any(|result| has_own_end(result, address)));
    donor.owners() == Some(known) || (is_in_operand() && donor.owners() == Some(known + 1))
}

/// Whether the chunk at `address` is a whole end of `value`, with nothing shared or hidden on the way to it.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
fn has_own_end<S, M: Storage>(value: &mut Handle<'_, S, M>, address: usize) -> bool {
    let is_it = |chunk: &Chunk<'_, M>| chunk.address() == address;
    value.chunk_mut().is_some_and(|chunk| is_it(chunk))
        || value.long_mut().is_some_and(|long| long.ends.iter().filter_map(View::whole).any(is_it))
}
