//! What the specifications of a layer and of the flat spine call on bundles, and on the spine within a layer.

use crate::raw::{Bundle, Fallible, Open, Policy, Side, Spine, Three, bundle_width};
use crate::spine::kit::passes;

/// That of a layer's bundles. A specification cannot make one, so it passes on the one that it was given.
#[derive(Clone, Copy)]
pub struct Height(pub(super) u8);

/// A seam, as the spines within get it.
pub type Bundles<M> = Three<M>;

/// What lies before a bundle, the bundle, and what lies after it.
type Cut<X, M> = Fallible<Option<(X, Bundle<M>, X)>>;

#[inline]
fn members<M: Policy>(open: &Open<M>, height: Height) -> &[Bundle<M>] {
    open.as_ref().map_or(&[], |bundle| bundle.members(height.0))
}

#[inline]
fn parts<'a, M: Policy>(
    left: &'a Open<M>,
    between: &'a Three<M>,
    right: &'a Open<M>,
    height: Height,
) -> [&'a [Bundle<M>]; 5] {
    [members(left, height), between.0.as_slice(), between.1.as_slice(), between.2.as_slice(), members(right, height)]
}

/// A member stands for the bundle of itself alone.
#[inline]
pub fn alone<M: Policy>(member: Bundle<M>) -> Bundle<M> {
    member
}

#[inline]
pub fn has_room<M: Policy>(bundle: &Bundle<M>, height: Height) -> bool {
    bundle.members(height.0).len() < bundle_width::<M>()
}

#[inline]
pub fn is_narrower<M: Policy>(one: &Open<M>, other: &Open<M>, height: Height) -> bool {
    members(one, height).len() < members(other, height).len()
}

/// Whether [`bundled`] can take these.
#[inline]
pub fn fits<M: Policy>(left: &Open<M>, between: &Three<M>, right: &Open<M>, height: Height) -> bool {
    let between: usize = between.0.as_slice().len() + between.1.as_slice().len() + between.2.as_slice().len();
    members(left, height).len() + between + members(right, height).len() <= bundle_width::<M>()
}

/// The members of two ends, with more between them.
#[inline]
pub fn bundled<M: Policy>(left: &Open<M>, between: &Three<M>, right: &Open<M>, height: Height) -> Fallible<Open<M>> {
    match (left, between, right) {
        (only, (None, None, None), None) | (None, (None, None, None), only) => Ok(only.clone()),
        _ => Bundle::of(&parts(left, between, right, height), height.0),
    }
}

#[inline]
pub fn add_member<M: Policy>(side: Side, member: Bundle<M>, bundle: &mut Bundle<M>, height: Height) -> Fallible<()> {
    bundle.push(side, member, height.0)
}

#[inline]
pub fn take_member<M: Policy>(side: Side, open: &mut Open<M>, height: Height) -> Fallible<Open<M>> {
    Bundle::pop(open, side, height.0)
}

/// If the bundle ends before `index`, its weight is taken off that.
#[inline]
pub fn split_members<M: Policy>(
    open: &Open<M>,
    index: &mut usize,
    kept: Option<Side>,
    height: Height,
) -> Cut<Open<M>, M> {
    match open {
        Some(bundle) if !passes(index, bundle.weight()) => bundle.split(index, kept, height.0).map(Some),
        _ => Ok(None),
    }
}

#[inline]
pub fn void<S: Spine<M>, M: Policy>() -> S {
    S::EMPTY
}

#[inline]
pub fn is_void<S: Spine<M>, M: Policy>(inner: &S) -> bool {
    inner.is_void()
}

#[inline]
pub fn push_inner<S: Spine<M>, M: Policy>(side: Side, bundle: Bundle<M>, inner: &mut S) -> Fallible<()> {
    inner.push(side, bundle)
}

#[inline]
pub fn pop_inner<S: Spine<M>, M: Policy>(side: Side, inner: &mut S) -> Fallible<Open<M>> {
    inner.pop(side)
}

/// If only one side is `kept`, the other is empty.
#[inline]
pub fn split_inner<S: Spine<M>, M: Policy>(inner: &S, index: &mut usize, kept: Option<Side>) -> Cut<S, M> {
    let part = |side: Side, part: S| if kept == Some(side.opposite()) { S::EMPTY } else { part };
    Ok(inner.split(index, kept)?.map(|(before, hit, after)| (part(Side::Front, before), hit, part(Side::Back, after))))
}
