// Push and pop. They change the top level's buffer in place while its colour allows, and else lower the colour.

/// Gives the item back if a colour would have to change.
pub fn push_in_place<L: Level>(side: Side, item: Item<L>, chain: &mut Root<L>) -> Fallible<Option<Item<L>>> {
    match chain {
        Chain::<NotRed>::Empty => Ok(Some(item)),
        Chain::<NotRed>::Last(last) => {
            if !can_grow::<Last>(last) {
                return Ok(Some(item));
            }
            last.edit(|last| Ok(grow_in_place::<Last>(side, item, last)))
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, _, suffix) = &**packet;
            let (near, _) = side.facing(prefix, suffix);
            if !can_grow::<C>(near) {
                return Ok(Some(item));
            }
            packet.edit(|Packet::<C>(prefix, _, suffix)| match side {
                Side::Front => Ok(grow_in_place::<C>(side, item, prefix)),
                Side::Back => Ok(grow_in_place::<C>(side, item, suffix)),
            })
        }
    }
}

fn grow_in_place<L: Level, const F: Fill>(side: Side, item: Item<L>, digit: &mut Digit<L, F>) -> Option<Item<L>> {
    replace_with(digit, |digit| try_grow::<F>(side, item, digit))
}

/// Gives nothing if a colour would have to change.
pub fn pop_in_place<L: Level>(side: Side, chain: &mut Root<L>) -> Fallible<Option<Item<L>>> {
    match chain {
        Chain::<NotRed>::Empty => Ok(None),
        Chain::<NotRed>::Last(last) => {
            if !can_shrink::<Last>(last) {
                return Ok(None);
            }
            last.edit(|last| Ok(shrink_in_place::<Last>(side, last)))
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, _, suffix) = &**packet;
            let (near, _) = side.facing(prefix, suffix);
            if !can_shrink::<C>(near) {
                return Ok(None);
            }
            packet.edit(|Packet::<C>(prefix, _, suffix)| match side {
                Side::Front => Ok(shrink_in_place::<C>(side, prefix)),
                Side::Back => Ok(shrink_in_place::<C>(side, suffix)),
            })
        }
    }
}

fn shrink_in_place<L: Level, const F: Fill>(side: Side, digit: &mut Digit<L, F>) -> Option<Item<L>> {
    replace_with(digit, |digit| try_shrink::<F>(side, digit))
}

pub fn push<L: Level>(side: Side, item: Item<L>, chain: Root<L>) -> Fallible<Root<L>> {
    match chain {
        Chain::<NotRed>::Empty => Ok(Chain::<NotRed>::Last(Ptr::new(Digit::<Last>::Of::<1>([item]))?)),
        Chain::<NotRed>::Last(last) => {
            Ok(relax::<NotRed>(settle(grow::<Last, UpToSeven>(side, item, last.into_inner()))?))
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, below, suffix) = packet.into_inner();
            let (near, far) = side.facing(prefix, suffix);
            let (prefix, suffix) =
                side.facing(grow::<C, { worse(C, _) }>(side, item, near), widen::<C, { worse(C, _) }>(far));
            lower::<C>(prefix, below, suffix)
        }
    }
}

#[contract(ordered && match result { (None, _) => chain == [], (Some(_), _) => true })]
pub fn pop<L: Level>(side: Side, chain: Root<L>) -> Fallible<(Option<Item<L>>, Root<L>)> {
    Ok(match chain {
        Chain::<NotRed>::Empty => (None, Chain::<NotRed>::Empty),
        Chain::<NotRed>::Last(last) => {
            let (item, rest) = shrink::<Last, UpToSeven>(side, last.into_inner());
            (Some(item), relax::<NotRed>(settle(rest)?))
        }
        Chain::<NotRed>::Packet::<C>(packet) => {
            let Packet::<C>(prefix, below, suffix) = packet.into_inner();
            let (near, far) = side.facing(prefix, suffix);
            let (item, near) = shrink::<C, { worse(C, _) }>(side, near);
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
        reached::<M>("deque: the top level is repaired");
        Ok(relax::<NotRed>(repair(prefix, below, suffix)?))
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
