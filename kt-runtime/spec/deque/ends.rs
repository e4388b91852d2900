// Push and pop. They change the top level's buffer in place while its colour allows, and else lower the colour.

/// Gives the item back if a colour would have to change.
pub fn push_in_place<L: Level>(chain: &mut Root<L>, side: Side, item: Item<S, L>) -> Fallible<Option<Item<S, L>>> {
    let weight = item.weight();
    match chain {
        Chain::<NotRed>::Empty => Ok(Some(item)),
        Chain::<NotRed>::Last(last) => {
            if !can_grow::<Last>(last) {
                return Ok(Some(item));
            }
            let refused = replace_with(last.unshare()?, |digit| try_grow::<Last>(digit, side, item));
            last.gain(weight);
            Ok(refused)
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            if !can_grow::<C>(side.facing(&packet.0, &packet.2).0) {
                return Ok(Some(item));
            }
            let Packet::<C>(prefix, _, suffix) = packet.unshare()?;
            let refused = replace_with(side.facing(prefix, suffix).0, |digit| try_grow::<C>(digit, side, item));
            packet.gain(weight);
            Ok(refused)
        }
    }
}

/// Gives nothing if a colour would have to change.
pub fn pop_in_place<L: Level>(chain: &mut Root<L>, side: Side) -> Fallible<Option<Item<S, L>>> {
    Ok(match chain {
        Chain::<NotRed>::Empty => None,
        Chain::<NotRed>::Last(last) => {
            if !can_shrink::<Last>(last) {
                return Ok(None);
            }
            replace_with(last.unshare()?, |digit| try_shrink::<Last>(digit, side))
                .inspect(|item| last.lose(item.weight()))
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            if !can_shrink::<C>(side.facing(&packet.0, &packet.2).0) {
                return Ok(None);
            }
            let Packet::<C>(prefix, _, suffix) = packet.unshare()?;
            replace_with(side.facing(prefix, suffix).0, |digit| try_shrink::<C>(digit, side))
                .inspect(|item| packet.lose(item.weight()))
        }
    })
}

pub fn push<L: Level>(chain: Root<L>, side: Side, item: Item<S, L>) -> Fallible<Root<L>> {
    match chain {
        Chain::<NotRed>::Empty => Ok(Chain::<NotRed>::Last(Ptr::new(Digit::<Last>::Of::<1>([item]))?)),
        Chain::<NotRed>::Last(last) => settle(grow::<Last, UpToSeven>(last.take(), side, item)).map(relax::<NotRed>),
        Chain::<NotRed>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, below, suffix) = packet.take();
            let (near, far) = side.facing(prefix, suffix);
            let (prefix, suffix) =
                side.facing(grow::<C, { worse(C, _) }>(near, side, item), widen::<C, { worse(C, _) }>(far));
            lower::<C>(prefix, below, suffix)
        }
    }
}

pub fn pop<L: Level>(chain: Root<L>, side: Side) -> Fallible<(Option<Item<S, L>>, Root<L>)> {
    Ok(match chain {
        Chain::<NotRed>::Empty => (None, Chain::<NotRed>::Empty),
        Chain::<NotRed>::Last(last) => {
            let (item, rest) = shrink::<Last, UpToSeven>(last.take(), side);
            (Some(item), relax::<NotRed>(settle(rest)?))
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, below, suffix) = packet.take();
            let (near, far) = side.facing(prefix, suffix);
            let (item, near) = shrink::<C, { worse(C, _) }>(near, side);
            let (prefix, suffix) = side.facing(near, widen::<C, { worse(C, _) }>(far));
            (Some(item), lower::<C>(prefix, below, suffix)?)
        }
    })
}

/// Closes a top level that was of colour `C`, and is now one worse.
fn lower<L: Level, const C: Color>(
    prefix: Digit<L, { worse(C, _) }>,
    below: Below<L, { regularity(C, _) }>,
    suffix: Digit<L, { worse(C, _) }>,
) -> Fallible<Root<L>> {
    if worse(C, Yellow) {
        let Threaded(body, tail) = below;
        Ok(Chain::<NotRed>::Packet::<Yellow>(Ptr::new(Packet::<Yellow>(
            prefix,
            Threaded(body, ensure_green(tail)?),
            suffix,
        ))?))
    } else {
        M::reached("deque: the top level is repaired");
        repair(prefix, below, suffix).map(relax::<NotRed>)
    }
}

/// Forgets that a chain is green.
fn relax<L: Level, const P: Promise>(chain: Chain<L, Green>) -> Chain<L, P> {
    match chain {
        Chain::<Green>::Empty => Chain::<P>::Empty,
        Chain::<Green>::Last(last) => Chain::<P>::Last(last),
        Chain::<Green>::Packet::<C>(packet) => Chain::<P>::Packet::<C>(packet),
    }
}
