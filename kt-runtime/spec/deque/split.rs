// Cutting at a position, level by level. A repair accepts buffers of any size, so it rebuilds each half.

/// A chain whose top level is not allocated yet, since the level above would take it apart again.
#[transient]
enum Half<L: Level> {
    Last(Digit<L, Red>),
    Packet(Packet<L, Green>),
}

/// How many items lie before the one that was hit, those items, the one hit, and those after it.
type Cut<L> = (usize, Half<L>, Item<S, L>, Half<L>);
type DigitCut<L> = (usize, Digit<L, Red>, Item<S, L>, Digit<L, Red>);

/// Cuts at the item that holds element `index`, and leaves `index` relative to that item.
/// If the deque ends sooner, its weight is taken off `index`.
#[unbounded]
pub fn split_root<L: Level>(
    root: &Root<L>,
    index: &mut usize,
) -> Fallible<Option<(usize, Root<L>, Item<S, L>, Root<L>)>> {
    if passes(index, weigh(root)) {
        return Ok(None);
    }
    let Some((count, before, hit, after)) = split_chain::<NotRed>(root.clone(), index)? else { return Ok(None) };
    Ok(Some((count, closed(before)?, hit, closed(after)?)))
}

#[unbounded]
fn split_chain<L: Level, const P: Promise>(chain: Chain<L, P>, index: &mut usize) -> Fallible<Option<Cut<L>>> {
    match chain {
        Chain::<P>::Empty => Ok(None),
        Chain::<P>::Last(last) => {
            let Ok((count, before, hit, after)) = split_digit(widen::<Last, Red>(last.take()), index) else {
                return Ok(None);
            };
            Ok(Some((count, Half::Last(before), hit, Half::Last(after))))
        }
        Chain::<P>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, Threaded(body, tail), suffix) = packet.take();
            let tail = if regularity(C, Green) { tail } else { ensure_green(tail)? };
            split_level(widen::<C, Red>(prefix), Threaded(body, tail), widen::<C, Red>(suffix), index)
        }
    }
}

#[unbounded]
fn split_level<L: Level>(
    prefix: Digit<L, Red>,
    below: Below<L, Green>,
    suffix: Digit<L, Red>,
    index: &mut usize,
) -> Fallible<Option<Cut<L>>> {
    let prefix = match split_digit(prefix, index) {
        Ok((count, before, hit, after)) => {
            return Ok(Some((count, Half::Last(before), hit, opened(repair(after, below, suffix)?))));
        }
        Err(prefix) => prefix,
    };
    if passes(index, weigh(&below)) {
        let Ok((count, before, hit, after)) = split_digit(suffix, index) else { return Ok(None) };
        let count = size(&prefix) + 2 * size_below::<L>(&below) + count;
        return Ok(Some((count, opened(repair(prefix, below, before)?), hit, Half::Last(after))));
    }
    let Threaded(body, tail) = below;
    let cut = match body {
        Body::Hole(hole) => split_chain::<Green>(hole.fill(tail), index)?,
        Body::Link(link) => match link.take() {
            Link::Level::<C>(first, body, last) => {
                split_level(widen::<C, Red>(first), Threaded(body, tail), widen::<C, Red>(last), index)?
            }
        },
    };
    let Some((pairs, below_before, pair, below_after)) = cut else { return Ok(None) };
    let Ok((count, before, hit, after)) = split_digit(Digit::<Red>::Of::<2>(S::unpair(pair)), index) else {
        return Ok(None);
    };
    let count = size(&prefix) + 2 * pairs + count;
    Ok(Some((count, over_half(prefix, below_before, before)?, hit, over_half(after, below_after, suffix)?)))
}

/// Gives the buffer back if it ends before `index`.
#[unbounded]
fn split_digit<L: Level>(mut after: Digit<L, Red>, index: &mut usize) -> Result<DigitCut<L>, Digit<L, Red>> {
    if passes(index, weigh(&after)) {
        return Err(after);
    }
    let mut before = Digit::<Red>::Of::<0>([]);
    loop {
        let (rest, next) = try_shrink::<Red>(after, Side::Front);
        let Some(item) = next else { return Err(before) };
        if !passes(index, item.weight()) {
            return Ok((size(&before), before, item, rest));
        }
        (before, after) = (try_grow::<Red>(before, Side::Back, item).0, rest);
    }
}

fn over_half<L: Level>(prefix: Digit<L, Red>, below: Half<Next<L>>, suffix: Digit<L, Red>) -> Fallible<Half<L>> {
    match below {
        Half::Last(last) => over_last(prefix, last, suffix).map(opened),
        Half::Packet(packet) => over_packet(prefix, packet, suffix).map(Half::Packet),
    }
}

fn opened<L: Level>(chain: Chain<L, Green>) -> Half<L> {
    match chain {
        Chain::<Green>::Empty => Half::Last(Digit::<Red>::Of::<0>([])),
        Chain::<Green>::Last(last) => Half::Last(widen::<Last, Red>(last.take())),
        Chain::<Green>::Packet::<Green>(packet) => Half::Packet(packet.take()),
    }
}

fn closed<L: Level>(half: Half<L>) -> Fallible<Root<L>> {
    match half {
        Half::Last(last) => settle(widen::<Red, UpToSeven>(last)).map(relax::<NotRed>),
        Half::Packet(packet) => Ptr::new(packet).map(Chain::<NotRed>::Packet::<Green>),
    }
}

fn size<L: Level>(digit: &Digit<L, Red>) -> usize {
    digit_size::<Red>(digit)
}

fn digit_size<L: Level, const F: Fill>(digit: &Digit<L, F>) -> usize {
    match digit {
        Digit::<F>::Of::<N>(_) => N,
    }
}

/// How many pairs lie below a level.
#[unbounded]
fn size_below<L: Level>(below: &Below<L, Green>) -> usize {
    body_size(&below.0, chain_size::<Green>(&below.1))
}

#[unbounded]
fn chain_size<L: Level, const P: Promise>(chain: &Chain<L, P>) -> usize {
    match chain {
        Chain::<P>::Empty => 0,
        Chain::<P>::Last(last) => digit_size::<Last>(last),
        Chain::<P>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, Threaded(body, tail), suffix) = &**packet;
            digit_size::<C>(prefix)
                + 2 * body_size(body, chain_size::<{ regularity(C, _) }>(tail))
                + digit_size::<C>(suffix)
        }
    }
}

#[unbounded]
fn body_size<L: Level>(body: &Body<L>, in_hole: usize) -> usize {
    match body {
        Body::Hole(_) => in_hole,
        Body::Link(link) => match link.node() {
            Link::Level::<C>(prefix, body, suffix) => {
                digit_size::<C>(prefix) + 2 * body_size(body, in_hole) + digit_size::<C>(suffix)
            }
        },
    }
}
