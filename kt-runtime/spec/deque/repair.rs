// Repair: a red level becomes green, and the level below it one step worse.

fn ensure_green<L: Level>(chain: Chain<L, NotYellow>) -> Fallible<Chain<L, Green>> {
    Ok(match chain {
        Chain::<NotYellow>::Empty => Chain::<Green>::Empty,
        Chain::<NotYellow>::Last(last) => Chain::<Green>::Last(last),
        Chain::<NotYellow>::Packet::<Green>(packet) => Chain::<Green>::Packet::<Green>(packet),
        Chain::<NotYellow>::Packet::<Red>(packet) => {
            M::reached("deque: the next packet is repaired");
            let Packet::<Red>(prefix, below, suffix) = packet.take();
            repair(prefix, below, suffix)?
        }
    })
}

fn repair<L: Level>(prefix: Digit<L, Red>, below: Below<L, Green>, suffix: Digit<L, Red>) -> Fallible<Chain<L, Green>> {
    let Threaded(body, tail) = below;
    match body {
        Body::Link(link) => match link.take() {
            Link::Level::<Yellow>(first, body, last) => {
                over_yellow(prefix, Packet::<Yellow>(first, Threaded(body, tail), last), suffix)
            }
        },
        Body::Hole(hole) => over_green(prefix, hole.fill(tail), suffix),
    }
}

fn over_yellow<L: Level>(
    prefix: Digit<L, Red>,
    below: Packet<Next<L>, Yellow>,
    suffix: Digit<L, Red>,
) -> Fallible<Chain<L, Green>> {
    M::reached("deque: yellow below turns red");
    let Packet::<Yellow>(first, below, last) = below;
    let (prefix, first) = balance::<L, Yellow>(prefix, first, Side::Front)?;
    let (suffix, last) = balance::<L, Yellow>(suffix, last, Side::Back)?;
    green_over(prefix, Chain::<NotYellow>::Packet::<Red>(Ptr::new(Packet::<Red>(first, below, last))?), suffix)
}

fn over_green<L: Level>(
    prefix: Digit<L, Red>,
    below: Chain<Next<L>, Green>,
    suffix: Digit<L, Red>,
) -> Fallible<Chain<L, Green>> {
    match below {
        Chain::<Green>::Empty => over_last(prefix, Digit::<Red>::Of::<0>([]), suffix),
        Chain::<Green>::Last(last) => over_last(prefix, widen::<Last, Red>(last.take()), suffix),
        Chain::<Green>::Packet::<Green>(packet) => {
            Ok(Chain::<Green>::Packet::<Green>(Ptr::new(over_packet(prefix, packet.take(), suffix)?)?))
        }
    }
}

fn over_packet<L: Level>(
    prefix: Digit<L, Red>,
    below: Packet<Next<L>, Green>,
    suffix: Digit<L, Red>,
) -> Fallible<Packet<L, Green>> {
    M::reached("deque: green below turns yellow");
    let Packet::<Green>(first, Threaded(body, tail), last) = below;
    let (prefix, first) = balance::<L, Green>(prefix, first, Side::Front)?;
    let (suffix, last) = balance::<L, Green>(suffix, last, Side::Back)?;
    let body = Body::Link(Segment::new(Link::Level::<Yellow>(first, body, last))?);
    Ok(Packet::<Green>(prefix, Threaded(body, tail), suffix))
}

/// Makes the buffer at `side` green, at the cost of the one below it.
#[cfg_attr(not(target_os = "none"), inline(always))]
fn balance<L: Level, const C: Color>(
    digit: Digit<L, Red>,
    below: Digit<Next<L>, C>,
    side: Side,
) -> Fallible<(Digit<L, Green>, Digit<Next<L>, { worse(C, _) }>)> {
    Ok(match need(digit, side)? {
        Need::Pair(held) => {
            M::reached("deque: a buffer takes a pair");
            let (pair, below) = shrink::<C, { worse(C, _) }>(below, side);
            (top_up(held, pair, side), below)
        }
        Need::Nothing(digit) => {
            M::reached("deque: a buffer stays");
            (digit, widen::<C, { worse(C, _) }>(below))
        }
        Need::Room(digit, pair) => {
            M::reached("deque: a buffer hands a pair down");
            (digit, grow::<C, { worse(C, _) }>(below, side, pair))
        }
    })
}

/// A green buffer, or the one item at most of a buffer that still needs a pair.
type Pending<L> = Result<Digit<L, Green>, Option<Item<S, L>>>;

fn over_last<L: Level>(
    prefix: Digit<L, Red>,
    last: Digit<Next<L>, Red>,
    suffix: Digit<L, Red>,
) -> Fallible<Chain<L, Green>> {
    let (prefix, last) = hand_down::<L, Red, UpToSix>(prefix, last, Side::Front)?;
    let (suffix, last) = hand_down::<L, UpToSix, UpToSeven>(suffix, last, Side::Back)?;
    let (prefix, last) = take_up(prefix, last, Side::Front);
    let (suffix, last) = take_up(suffix, last, Side::Back);
    // A buffer stays short only if `last` is empty.
    let (rest, side, item) = match (prefix, suffix) {
        (Ok(prefix), Ok(suffix)) => return green_over(prefix, relax::<NotYellow>(settle(last)?), suffix),
        (Ok(prefix), Err(item)) => (widen::<Green, UpToSix>(prefix), Side::Back, item),
        (Err(item), Ok(suffix)) => (widen::<Green, UpToSix>(suffix), Side::Front, item),
        (Err(Some(first)), Err(item)) => (Digit::<UpToSix>::Of::<1>([first]), Side::Back, item),
        (Err(None), Err(item)) => (Digit::<UpToSix>::Of::<0>([]), Side::Back, item),
    };
    M::reached("deque: no pair to take");
    settle(match item {
        Some(item) => grow::<UpToSix, UpToSeven>(rest, side, item),
        None => widen::<UpToSix, UpToSeven>(rest),
    })
}

fn hand_down<L: Level, const F: Fill, const G: Fill>(
    digit: Digit<L, Red>,
    last: Digit<Next<L>, F>,
    side: Side,
) -> Fallible<(Pending<L>, Digit<Next<L>, G>)> {
    Ok(match need(digit, side)? {
        Need::Pair(held) => (Err(held), widen::<F, G>(last)),
        Need::Nothing(digit) => (Ok(digit), widen::<F, G>(last)),
        Need::Room(digit, pair) => (Ok(digit), grow::<F, G>(last, side, pair)),
    })
}

fn take_up<L: Level>(
    digit: Pending<L>,
    last: Digit<Next<L>, UpToSeven>,
    side: Side,
) -> (Pending<L>, Digit<Next<L>, UpToSeven>) {
    let Err(held) = digit else { return (digit, last) };
    match try_shrink::<UpToSeven>(last, side) {
        (last, Some(pair)) => (Ok(top_up(held, pair, side)), last),
        (last, None) => (Err(held), last),
    }
}

/// The chain of these items alone.
fn settle<L: Level>(digit: Digit<L, UpToSeven>) -> Fallible<Chain<L, Green>> {
    match digit {
        Digit::<UpToSeven>::Of::<N>(items) => {
            if N == 0 {
                let [] = items;
                Ok(Chain::<Green>::Empty)
            } else if sizes(Last, N) {
                Ok(Chain::<Green>::Last(Ptr::new(Digit::<Last>::Of::<N>(items))?))
            } else if N == 6 {
                M::reached("deque: six become a level");
                let [a, b, c, d, e, f] = items;
                green_over(
                    Digit::<Green>::Of::<3>([a, b, c]),
                    Chain::<NotYellow>::Empty,
                    Digit::<Green>::Of::<3>([d, e, f]),
                )
            } else {
                M::reached("deque: seven become a level over a pair");
                let [a, b, c, d, e, f, g] = items;
                let below = Chain::<NotYellow>::Last(Ptr::new(Digit::<Last>::Of::<1>([S::pair([c, d])?]))?);
                green_over(Digit::<Green>::Of::<2>([a, b]), below, Digit::<Green>::Of::<3>([e, f, g]))
            }
        }
    }
}

/// A green packet of one level.
fn green_over<L: Level>(
    prefix: Digit<L, Green>,
    below: Chain<Next<L>, NotYellow>,
    suffix: Digit<L, Green>,
) -> Fallible<Chain<L, Green>> {
    let (hole, tail) = Hole::dig(below);
    Ok(Chain::<Green>::Packet::<Green>(Ptr::new(Packet::<Green>(prefix, Threaded(Body::Hole(hole), tail), suffix))?))
}
