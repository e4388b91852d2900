//! Moves elements out of old values into new ones, in an operation that may fail after it has built their spines.
//!
//! While the results are drafted, no element moves. A chunk that is to receive some, an *heir*, already has its length,
//! but records a *vacant* type, which drops nothing and refuses to clone. Nothing can read or write an heir: drafts have a
//! brand of their own, which stands for no type, and the transfer keeps a share in it. A draft that fails is just dropped.
//!
//! If it succeeds, the transfer checks that nothing but itself and the operands, which it then drops, can see what moves.

use core::ops::Range;
use core::{mem, ptr};

use super::long::Long;
use super::words::Handle;
use crate::raw::chunks::{Chunk, Element, ElementType, Sole, View};
use crate::raw::memory::{Fallible, Storage};
use crate::raw::side::Side;

/// Enough for a splice: four moves for each of two seams, two for each of two results, and two ranges that stay.
const MOST_CLAIMS: usize = 14;

/// Elements for a new chunk.
pub struct Gathered<'a, 'd, M: Storage> {
    pub view: &'a View<'d, M>,
    pub range: Range<usize>,
    /// Whether they are moved rather than cloned. Then the view is a whole chunk.
    pub moves: bool,
    /// If they move out of an operand's spine: a position of their chunk in that spine.
    pub position: usize,
}

/// What becomes of some elements of a chunk, their *donor*. Those of a donor's that no claim covers are leaked.
struct Claim<'d, M: Storage> {
    donor: Chunk<'d, M>,
    /// The first and the last of them. The donor does not change while we hold it.
    bounds: [u16; 2],
    /// As [`Gathered::position`].
    position: usize,
    /// Where they go. None if they stay.
    heir: Option<Chunk<'d, M>>,
    /// The index in the heir of as many vacant slots, which no other claim has.
    offset: u16,
}

impl<M: Storage> Claim<'_, M> {
    #[inline]
    fn range(&self) -> Range<usize> {
        self.bounds[0].into()..usize::from(self.bounds[1]) + 1
    }
}

struct Claims<'d, M: Storage> {
    /// Those that are `Some` come first, in the order in which they were made.
    list: [Option<Claim<'d, M>>; MOST_CLAIMS],
    /// How many heirs lack some of their claims, since `gather` failed or is under way.
    unfinished: usize,
}

pub struct Transfer<'a, 'd, M: Storage> {
    /// The brand's own type, if it is known. If not, only chunks that record one type can be merged.
    element: Option<&'static ElementType>,
    /// None if nothing may move. They are only borrowed, so a draft cannot drop them and be left alone with an heir.
    claims: Option<&'a mut Claims<'d, M>>,
}

/// Two values, either of which may be empty.
type Pair<'t, S, M> = [Handle<'t, S, M>; 2];

impl<'t, M: Storage> Transfer<'_, 't, M> {
    /// For an operation whose operands stay. It clones all that it is given, so its results need no brand of their own.
    #[inline]
    pub fn cloning() -> Self {
        Self { element: None, claims: None }
    }

    /// Has `draft` build two values from the two operands. The first then replaces the first operand, and the second is
    /// returned. The second operand is left empty. If `draft` fails or panics, the operands stay as they were.
    ///
    /// It panics, with nothing moved, if `draft` has claimed an element twice or one that another value can see.
    #[inline]
    pub fn run<S>(
        element: Option<Element<'t, M>>,
        operands: [&mut Handle<'t, S, M>; 2],
        draft: impl for<'d> FnOnce(&mut Transfer<'_, 'd, M>, [&Handle<'d, S, M>; 2]) -> Fallible<Pair<'d, S, M>>,
    ) -> Fallible<Handle<'t, S, M>> {
        let element: Option<&'static ElementType> = element.map(Element::described);
        let mut claims: Claims<'t, M> = Claims { list: [const { None }; MOST_CLAIMS], unfinished: 0 };
        // To `draft`, which must work for any brand, this one is new.
        let results = draft(&mut Transfer { element, claims: Some(&mut claims) }, [operands[0], operands[1]])?;
        Ok(claims.commit(element, operands, results))
    }

    /// One chunk of all of `parts`, in order, with no room to spare. There is one at least, and none is empty.
    pub fn gather(&mut self, parts: &[Gathered<'_, 't, M>]) -> Fallible<Chunk<'t, M>> {
        let recorded = |part: &Gathered<'_, 't, M>| part.view.element().expect("no part is empty");
        let element: &'static ElementType = self.element.unwrap_or_else(|| recorded(&parts[0]));
        let (mut len, mut is_heir): (usize, bool) = (0, false);
        for part in parts {
            assert!(self.element.is_some() || recorded(part).is_same(element), "two chunks hold different types");
            len = len.saturating_add(part.view.run().slice(part.range.clone()).len());
            is_heir |= part.moves && self.claims.is_some();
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
        // SAFETY: it is the brand's type, or the one that all the parts record. An heir is returned only once it is claimed.
        let chunk: Chunk<'t, M> =
            unsafe { Chunk::build_as(if is_heir { element.vacant() } else { element }, [0, len], fill) }?;
        let Some(claims) = self.claims.as_mut().filter(|_| is_heir) else { return Ok(chunk) };
        claims.unfinished += 1;
        let mut offset: usize = 0;
        for part in parts {
            if part.moves {
                claims.add(part, Some(&chunk), offset);
            } else if part.view.needs_drop() {
                let view: &View<'t, M> = &part.view.copy(part.range.clone())?.into();
                claims.add(&Gathered { view, range: 0..part.range.len(), ..*part }, Some(&chunk), offset);
            }
            offset += part.range.len();
        }
        claims.unfinished -= 1;
        Ok(chunk)
    }

    /// Arranges for the chunk of `part` to lose all its other elements when the transfer commits. A result may then have
    /// that chunk as a whole end. False if the part does not move, or the chunk already keeps another.
    pub fn keep(&mut self, part: &Gathered<'_, 't, M>) -> bool {
        let address: usize = part.view.run().slice(part.range.clone()).address();
        let Some(claims) = self.claims.as_mut().filter(|claims| part.moves && claims.kept(address).is_none()) else {
            return false;
        };
        claims.add(part, None, 0);
        true
    }
}

impl<'t, M: Storage> Claims<'t, M> {
    #[inline]
    fn iter(&self) -> impl Iterator<Item = &Claim<'t, M>> {
        self.list.iter().map_while(Option::as_ref)
    }

    /// What the donor at `address` keeps.
    fn kept(&self, address: usize) -> Option<Range<usize>> {
        self.iter().find(|claim| claim.heir.is_none() && claim.donor.address() == address).map(Claim::range)
    }

    /// The range has been checked against the view. So it fits in a chunk, as does the offset.
    #[inline(never)]
    fn add(&mut self, part: &Gathered<'_, 't, M>, heir: Option<&Chunk<'t, M>>, offset: usize) {
        let (Range { start, end }, position) = (part.range.clone(), part.position);
        let place: Option<&mut Option<Claim<'t, M>>> = self.list.iter_mut().find(|place| place.is_none());
        let (place, donor) = place.zip(part.view.whole().filter(|_| start < end)).expect("no such claim can be made");
        let bounds: [u16; 2] = [start as u16, (end - 1) as u16];
        *place = Some(Claim { donor: donor.clone(), bounds, position, heir: heir.cloned(), offset: offset as u16 });
    }

    /// Whether the elements of `claim` are nobody else's: no other claim has any, and we know each owner of the donor.
    fn is_exclusive<S>(
        &self,
        claim: &Claim<'t, M>,
        operands: &mut [&mut Handle<'t, S, M>; 2],
        results: &mut Pair<'t, S, M>,
    ) -> bool {
        let address: usize = claim.donor.address();
        let mut owners: usize = usize::from(results.iter_mut().any(|result| has_own_end(result, address)));
        for other in self.iter() {
            owners += usize::from(other.heir.as_ref().is_some_and(|heir| heir.address() == address));
            if other.donor.address() == address {
                owners += 1;
                if claim.bounds[0] <= other.bounds[1] && other.bounds[0] <= claim.bounds[1] && !ptr::eq(claim, other) {
                    return false;
                }
            }
        }
        let is_in_spine = |long: &mut Long<'t, S, M>| {
            long.spine.find_unshared(claim.position).is_some_and(|chunk| chunk.address() == address)
        };
        claim.donor.is_held_by(owners)
            || (claim.donor.is_held_by(owners + 1)
                && (operands.iter_mut().any(|operand| has_own_end(operand, address))
                    || operands.iter_mut().any(|operand| operand.long_mut().is_some_and(is_in_spine))))
    }

    #[inline(never)]
    fn commit<S>(
        &mut self,
        element: Option<&'static ElementType>,
        mut operands: [&mut Handle<'t, S, M>; 2],
        mut results: Pair<'t, S, M>,
    ) -> Handle<'t, S, M> {
        // A ledger would take the word in which an heir is to record its type.
        let is_sound = |claim: &Claim<'t, M>| {
            self.is_exclusive(claim, &mut operands, &mut results) && !claim.heir.as_ref().is_some_and(Chunk::has_ledger)
        };
        assert!(self.unfinished == 0 && self.iter().all(is_sound), "no such claim can be made");
        for claim in self.iter() {
            let Some(heir) = &claim.heir else { continue };
            // A donor that is an heir too has been filled by earlier claims, so its type is not vacant any more. It is no
            // other transfer's heir, or that would be an owner that we do not know.
            let element: &'static ElementType = element.unwrap_or(claim.donor.element());
            let first: *const u8 = claim.donor.run().slice(claim.range()).first(element);
            // SAFETY: the donor gives them up below. The heir has been in drafts alone, which stay on this thread and are
            // not borrowed. All its claims are carried out before any code of the user's runs.
            unsafe { heir.fill(claim.offset.into(), first, claim.range().len(), element) };
        }
        for (index, Claim { donor, .. }) in self.iter().enumerate() {
            if self.iter().take(index).all(|earlier| earlier.donor.address() != donor.address()) {
                let kept: Range<usize> = self.kept(donor.address()).unwrap_or_default();
                // SAFETY: its owners are our claims, a whole end of a result, and an operand, which from now on is only
                // dropped. That needs no true weights.
                let mut donor: Sole<'_, 't, M> = unsafe { donor.seize() };
                donor.forget(Side::Back, donor.len() - kept.end);
                donor.forget(Side::Front, kept.start);
            }
        }
        let ([first, second], [replacement, result]) = (operands, results);
        let spent: Pair<'t, S, M> = [first.replace(replacement), mem::take(second)];
        // The claims go first, so that the operands drop their elements in order.
        self.list.iter_mut().map_while(Option::take).for_each(drop);
        drop(spent);
        result
    }
}

/// Whether the chunk at `address` is a whole end of `value`, with nothing shared or hidden on the way to it.
#[cfg_attr(target_os = "none", inline(never))]
fn has_own_end<S, M: Storage>(value: &mut Handle<'_, S, M>, address: usize) -> bool {
    let is_it = |chunk: &Chunk<'_, M>| chunk.address() == address;
    value.chunk_mut().is_some_and(|chunk| is_it(chunk))
        || value.long_mut().is_some_and(|long| long.ends.iter().filter_map(View::whole).any(is_it))
}
