// Repair: a red level becomes green, and the level below it one step worse.

fn ensure_green<L: Level>(chain: Chain<L, NotYellow>) -> Fallible<Chain<L, Green>> {
    Ok(match chain {
        Chain::<NotYellow>::Empty => Chain::<Green>::Empty,
        Chain::<NotYellow>::Last(last) => Chain::<Green>::Last(last),
        Chain::<NotYellow>::Packet::<Green>(packet) => Chain::<Green>::Packet::<Green>(packet),
        Chain::<NotYellow>::Packet::<Red>(packet) => {
            reached::<M>("deque: the next packet is repaired");
            let Packet::<Red>(prefix, below, suffix) = packet.into_inner();
            repair(prefix, below, suffix)?
        }
    })
}

fn repair<L: Level>(prefix: Digit<L, Red>, below: Below<L, Green>, suffix: Digit<L, Red>) -> Fallible<Chain<L, Green>> {
    let Threaded(body, tail) = below;
    match body {
        Body::Link(link) => match link.into_inner() {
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
    reached::<M>("deque: yellow below turns red");
    let Packet::<Yellow>(first, below, last) = below;
    let (prefix, first) = balance::<L, Yellow>(Side::Front, prefix, first)?;
    let (suffix, last) = balance::<L, Yellow>(Side::Back, suffix, last)?;
    green_over(prefix, Chain::<NotYellow>::Packet::<Red>(Ptr::new(Packet::<Red>(first, below, last))?), suffix)
}

fn over_green<L: Level>(
    prefix: Digit<L, Red>,
    below: Chain<Next<L>, Green>,
    suffix: Digit<L, Red>,
) -> Fallible<Chain<L, Green>> {
    match below {
        Chain::<Green>::Empty => over_last(prefix, Digit::<Red>::Of::<0>([]), suffix),
        Chain::<Green>::Last(last) => over_last(prefix, widen::<Last, Red>(last.into_inner()), suffix),
        Chain::<Green>::Packet::<Green>(packet) => {
            Ok(Chain::<Green>::Packet::<Green>(Ptr::new(over_packet(prefix, packet.into_inner(), suffix)?)?))
        }
    }
}

fn over_packet<L: Level>(
    prefix: Digit<L, Red>,
    below: Packet<Next<L>, Green>,
    suffix: Digit<L, Red>,
) -> Fallible<Packet<L, Green>> {
    reached::<M>("deque: green below turns yellow");
    let Packet::<Green>(first, Threaded(body, tail), last) = below;
    let (prefix, first) = balance::<L, Green>(Side::Front, prefix, first)?;
    let (suffix, last) = balance::<L, Green>(Side::Back, suffix, last)?;
    let body = Body::Link(Segment::new(Link::Level::<Yellow>(first, body, last))?);
    Ok(Packet::<Green>(prefix, Threaded(body, tail), suffix))
}

/// Makes the buffer at `side` green, at the cost of the one below it.
#[hot]
fn balance<L: Level, const C: Color>(
    side: Side,
    digit: Digit<L, Red>,
    below: Digit<Next<L>, C>,
) -> Fallible<(Digit<L, Green>, Digit<Next<L>, { worse(C, _) }>)> {
    Ok(match need(side, digit)? {
        Need::Pair(held) => {
            reached::<M>("deque: a buffer takes a pair");
            let (nearest, below) = shrink::<C, { worse(C, _) }>(side, below);
            (top_up(side, held, nearest), below)
        }
        Need::Nothing(digit) => {
            reached::<M>("deque: a buffer stays");
            (digit, widen::<C, { worse(C, _) }>(below))
        }
        Need::Room(digit, innermost) => {
            reached::<M>("deque: a buffer hands a pair down");
            (digit, grow::<C, { worse(C, _) }>(side, innermost, below))
        }
    })
}

#[transient]
enum Pending<L: Level> {
    Green(Digit<L, Green>),
    /// It still needs a pair.
    Short(Option<Item<L>>),
}

/// A green buffer and what is left of the last one, or else all that the two held.
#[transient]
#[faced]
enum Fed<L: Level> {
    Green(Digit<L, Green>, Digit<Next<L>, UpToSeven>),
    Short(Option<Item<L>>),
}

fn over_last<L: Level>(
    prefix: Digit<L, Red>,
    last: Digit<Next<L>, Red>,
    suffix: Digit<L, Red>,
) -> Fallible<Chain<L, Green>> {
    let (prefix, last) = hand_down::<L, Red, UpToSix>(Side::Front, prefix, last)?;
    let (suffix, last) = hand_down::<L, UpToSix, UpToSeven>(Side::Back, suffix, last)?;
    let (side, held, rest) = match take_up(Side::Front, prefix, last) {
        Fed::Green(prefix, last) => match take_up(Side::Back, suffix, last) {
            Fed::Green(suffix, last) => return green_over(prefix, relax::<NotYellow>(settle(last)?), suffix),
            Fed::Short(held) => (Side::Back, held, widen::<Green, UpToSix>(prefix)),
        },
        Fed::Short(held) => match suffix {
            Pending::Green(suffix) => (Side::Front, held, widen::<Green, UpToSix>(suffix)),
            Pending::Short(Some(item)) => (Side::Front, held, Digit::<UpToSix>::Of::<1>([item])),
            Pending::Short(None) => (Side::Front, held, Digit::<UpToSix>::Of::<0>([])),
        },
    };
    reached::<M>("deque: no pair to take");
    settle(match held {
        Some(item) => grow::<UpToSix, UpToSeven>(side, item, rest),
        None => widen::<UpToSix, UpToSeven>(rest),
    })
}

fn hand_down<L: Level, const F: Fill, const G: Fill>(
    side: Side,
    digit: Digit<L, Red>,
    last: Digit<Next<L>, F>,
) -> Fallible<(Pending<L>, Digit<Next<L>, G>)> {
    Ok(match need(side, digit)? {
        Need::Pair(held) => (Pending::Short(held), widen::<F, G>(last)),
        Need::Nothing(digit) => (Pending::Green(digit), widen::<F, G>(last)),
        Need::Room(digit, innermost) => (Pending::Green(digit), grow::<F, G>(side, innermost, last)),
    })
}

fn take_up<L: Level>(side: Side, digit: Pending<L>, last: Digit<Next<L>, UpToSeven>) -> Fed<L> {
    match digit {
        Pending::Green(digit) => Fed::Green(digit, last),
        Pending::Short(held) => match next(side, last) {
            Some((nearest, last)) => Fed::Green(top_up(side, held, nearest), last),
            None => Fed::Short(held),
        },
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
                reached::<M>("deque: six become a level");
                let [a, b, c, d, e, f] = items;
                green_over(
                    Digit::<Green>::Of::<3>([a, b, c]),
                    Chain::<NotYellow>::Empty,
                    Digit::<Green>::Of::<3>([d, e, f]),
                )
            } else {
                reached::<M>("deque: seven become a level over a pair");
                let [a, b, c, d, e, f, g] = items;
                let below = Chain::<NotYellow>::Last(Ptr::new(Digit::<Last>::Of::<1>([pair::<_, _, L>([c, d])?]))?);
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
    let Threaded(hole, tail) = dig(below);
    Ok(Chain::<Green>::Packet::<Green>(Ptr::new(Packet::<Green>(prefix, Threaded(Body::Hole(hole), tail), suffix))?))
}
