//! A value's way to the spare slots of its ends, which `chunks/spare.rs` explains.
//!
//! If the elements need no drop, the handle hides the spare slots in place of the root. So a claim changes only the handle,
//! and a whole line of versions has one root.

use super::long::Long;
use super::state::State;
use super::words::{Form, Handle};
use crate::raw::chunks::{Donation, Element, View};
use crate::raw::memory::Storage;
use crate::raw::side::Side;

impl<'t, S, M: Storage> Handle<'t, S, M> {
    /// As [`View::offer`], of the end at `side`, if the root is the value's own.
    #[inline(never)]
    pub fn offer(&mut self, side: Side) {
        if self.chunk_mut().is_some() {
            self.edit_view(|view| view.offer(side));
        } else if let Some(long) = self.long_mut() {
            long.ends[side].offer(side);
            self.hide_for_root();
        }
    }

    /// Moves the counts of hidden slots from the root's ends into the handle, so that later claims need not write the root.
    fn hide_for_root(&mut self) {
        let mut state: State = self.state;
        let Some(long) = self.long_mut() else { return };
        for side in Side::BOTH {
            let hidden: usize = long.ends[side].hidden()[side];
            let Some((hiding, len)) = state.hiding(side.room(hidden)).zip(long.len.checked_add(hidden)) else {
                continue;
            };
            if hidden > 0 && !long.ends[side].needs_drop() {
                // SAFETY: this is the root's only handle, and gets that state below. The end keeps a visible element.
                unsafe { long.ends[side].uncover(side) };
                (state, long.len) = (hiding, len);
            }
        }
        self.state = state;
    }

    /// Claims `count` slots at `side`, and has `fill` write them from the pointer that it is given. Returns whether it did.
    /// Either way, a long value may have got a root of its own.
    ///
    /// # Safety
    /// `fill` writes values of the brand's type to all of them, unless it panics.
    #[inline(always)]
    pub(in crate::raw) unsafe fn claim_with(
        &mut self,
        element: Element<'t, M>,
        side: Side,
        count: usize,
        fill: impl FnOnce(*mut u8),
    ) -> bool {
        let hidden: usize = self.state.hidden()[side];
        let is_in_handle: bool = !element.needs_drop() && hidden > 0;
        // SAFETY: the slots are shown only once `fill` has written them, by the view or the handle that hid them.
        unsafe {
            let slots: Option<*mut u8> = match self.form() {
                _ if is_in_handle && count > hidden => None,
                Form::Short(_) => self.with_view(|view| view.take_turns(element, side, 0, count)),
                Form::Long(long) if is_in_handle => long.root_end(side).take_turns(element, side, hidden, count),
                Form::Long(long) if long.root_end(side).hidden()[side] < count => None,
                Form::Long(long) if !long.root_end(side).has_turns_at(side) => None,
                Form::Long(_) => {
                    self.make_long(side).ok().and_then(|long| long.ends[side].take_turns(element, side, 0, count))
                }
            };
            let Some(slots) = slots else { return false };
            fill(slots);
            if is_in_handle {
                self.state = self.state.showing(side, count);
            } else if self.is_short() {
                self.edit_view(|view| view.show(element, side, count));
            } else {
                let long: &mut Long<'t, S, M> = self.long_mut().expect("the root is ours");
                long.ends[side].show(element, side, count);
                long.len = long.len.wrapping_add(count);
                if !element.needs_drop() {
                    self.hide_for_root();
                }
            }
        }
        true
    }

    /// Adds all of `donation` in spare slots at `side`, or none of it if a clone panics. Returns whether it did.
    #[inline]
    pub fn claim_for(&mut self, element: Element<'t, M>, side: Side, donation: &mut Donation<'_, 't, M>) -> bool {
        let count: usize = donation.len();
        // SAFETY: its elements are of this brand. They lie in another chunk, or in other slots, since they are visible.
        unsafe { self.claim_with(element, side, count, |slots| donation.write_to(element, slots)) }
    }

    /// As [`View::outgrow`], of the end at `side`.
    #[inline]
    pub fn outgrow(&self, element: Element<'t, M>, side: Side) -> bool {
        match self.form() {
            Form::Short(_) => self.with_view(|view: &View<'t, M>| view.outgrow(element, side)),
            // SAFETY: it reads no slot.
            Form::Long(long) => self.state.hidden()[side] == 0 && unsafe { long.root_end(side) }.outgrow(element, side),
        }
    }
}
