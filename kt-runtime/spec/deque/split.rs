// Cutting at a position, level by level. A repair accepts buffers of any size, so it rebuilds each half.

/// A chain whose top level is not allocated yet, since the level above would take it apart again.
#[transient]
enum Half<L: Level> {
    Last(Digit<L, Red>),
    Packet(Packet<L, Green>),
}

/// What lies before an item, the item, and what lies after it.
type Cut<L> = (Half<L>, Item<L>, Half<L>);

#[transient]
enum DigitCut<L: Level> {
    Hit(Digit<L, Red>, Item<L>, Digit<L, Red>),
    /// The buffer ends before the position.
    Missed(Digit<L, Red>),
}

/// Cuts at the item that holds element `index`, and leaves `index` relative to that item.
/// If the deque ends sooner, its weight is taken off `index`.
#[unbounded]
#[contract(cuts)]
pub fn split_root<L: Level>(root: &Root<L>, index: &mut usize) -> Fallible<Option<(Root<L>, Item<L>, Root<L>)>> {
    if passes(index, weigh(root)) {
        return Ok(None);
    }
    let Some((before, hit, after)) = split_chain::<NotRed>(share(root), index)? else { return Ok(None) };
    Ok(Some((closed(before)?, hit, closed(after)?)))
}

#[unbounded]
#[variant(2 * len(chain))]
#[contract(cuts)]
fn split_chain<L: Level, const P: Promise>(chain: Chain<L, P>, index: &mut usize) -> Fallible<Option<Cut<L>>> {
    match chain {
        Chain::<P>::Empty => Ok(None),
        Chain::<P>::Last(last) => match split_digit(widen::<Last, Red>(last.into_inner()), index) {
            DigitCut::Hit(before, hit, after) => Ok(Some((Half::Last(before), hit, Half::Last(after)))),
            DigitCut::Missed(_) => Ok(None),
        },
        Chain::<P>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, Threaded(body, tail), suffix) = packet.into_inner();
            let tail = if regularity(C, Green) { tail } else { ensure_green(tail)? };
            split_level(widen::<C, Red>(prefix), Threaded(body, tail), widen::<C, Red>(suffix), index)
        }
    }
}

#[unbounded]
#[variant(2 * len(below) + 1)]
#[contract(cuts)]
fn split_level<L: Level>(
    prefix: Digit<L, Red>,
    below: Below<L, Green>,
    suffix: Digit<L, Red>,
    index: &mut usize,
) -> Fallible<Option<Cut<L>>> {
    let prefix = match split_digit(prefix, index) {
        DigitCut::Hit(before, hit, after) => {
            return Ok(Some((Half::Last(before), hit, opened(repair(after, below, suffix)?))));
        }
        DigitCut::Missed(prefix) => prefix,
    };
    if passes(index, weigh(&below)) {
        return Ok(match split_digit(suffix, index) {
            DigitCut::Hit(before, hit, after) => Some((opened(repair(prefix, below, before)?), hit, Half::Last(after))),
            DigitCut::Missed(_) => None,
        });
    }
    let Threaded(body, tail) = below;
    let cut = match body {
        Body::Hole(hole) => split_chain::<Green>(hole.fill(tail), index)?,
        Body::Link(link) => match link.into_inner() {
            Link::Level::<C>(first, body, last) => {
                split_level(widen::<C, Red>(first), Threaded(body, tail), widen::<C, Red>(last), index)?
            }
        },
    };
    let Some((below_before, two, below_after)) = cut else { return Ok(None) };
    Ok(match split_digit(Digit::<Red>::Of::<2>(unpair::<_, _, L>(two)), index) {
        DigitCut::Hit(before, hit, after) => {
            Some((over_half(prefix, below_before, before)?, hit, over_half(after, below_after, suffix)?))
        }
        DigitCut::Missed(_) => None,
    })
}

#[contract(match result {
    DigitCut::Hit(before, hit, after) => cut(digit, index, before, hit, new(index), after),
    DigitCut::Missed(all) => digit == all && missed(digit, index, new(index)),
})]
fn split_digit<L: Level>(digit: Digit<L, Red>, index: &mut usize) -> DigitCut<L> {
    match digit {
        Digit::<Red>::Of::<N>(items) => scan::<0, N>([], items, index),
    }
}

/// Goes on through the `N` items `ahead`, after `K` have been `passed`.
#[contract(match result {
    DigitCut::Hit(before, hit, after) => cut([passed, ahead], weight(passed) + index, before, hit, new(index), after),
    DigitCut::Missed(all) => [passed, ahead] == all && missed(ahead, index, new(index)),
})]
fn scan<L: Level, const K: usize, const N: usize>(
    passed: [Item<L>; K],
    ahead: [Item<L>; N],
    index: &mut usize,
) -> DigitCut<L> {
    if N == 0 {
        let [] = ahead;
        DigitCut::Missed(Digit::<Red>::Of::<K>(passed))
    } else {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan::<{ K + 1 }, { N - 1 }>(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(Digit::<Red>::Of::<K>(passed), item, Digit::<Red>::Of::<{ N - 1 }>(rest))
        }
    }
}

fn over_half<L: Level>(prefix: Digit<L, Red>, below: Half<Next<L>>, suffix: Digit<L, Red>) -> Fallible<Half<L>> {
    match below {
        Half::Last(last) => Ok(opened(over_last(prefix, last, suffix)?)),
        Half::Packet(packet) => Ok(Half::Packet(over_packet(prefix, packet, suffix)?)),
    }
}

fn opened<L: Level>(chain: Chain<L, Green>) -> Half<L> {
    match chain {
        Chain::<Green>::Empty => Half::Last(Digit::<Red>::Of::<0>([])),
        Chain::<Green>::Last(last) => Half::Last(widen::<Last, Red>(last.into_inner())),
        Chain::<Green>::Packet::<Green>(packet) => Half::Packet(packet.into_inner()),
    }
}

fn closed<L: Level>(half: Half<L>) -> Fallible<Root<L>> {
    match half {
        Half::Last(last) => Ok(relax::<NotRed>(settle(widen::<Red, UpToSeven>(last))?)),
        Half::Packet(packet) => Ok(Chain::<NotRed>::Packet::<Green>(Ptr::new(packet)?)),
    }
}
